// Import and export without a database. Apart from batch.ts, so that other commands do not load their libraries.
export { exportPlan, type Written } from '../exchange/hand-over/export.ts'
export type { HandOverSource } from '../exchange/hand-over/hand-over.ts'
export { importScenario } from '../exchange/import.ts'
export { writeTemplate, writeWorkbook } from '../exchange/tables/workbook.ts'
