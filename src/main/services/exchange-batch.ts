// Import and export where there is no database, as on the command line.
export { exportPlan } from '../exchange/hand-over/export.ts'
export type { HandOverSource, Planned } from '../exchange/hand-over/hand-over.ts'
export { importScenario } from '../exchange/import.ts'
export { writeTemplate, writeWorkbook } from '../exchange/tables/workbook.ts'
