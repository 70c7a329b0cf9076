/** What a file may hold before it is parsed, beside the model's own limits. Each bounds time or memory. */
export const FILE_LIMITS = {
  jsonValues: 5_000_000,
  jsonContainers: 1_500_000,
  jsonFields: 3_000_000,
  /** Those with a name not seen before, or in a very wide object. */
  jsonUnusualFields: 100_000,
  /** Over all sheets. Blank rows do not count; blank cells and the entries of lists do. */
  rows: 200_000,
  columns: 256,
  cells: 2_500_000,
  cellLength: 100_000,
  sheets: 100,
  csvQuotes: 1_000_000,
  zipEntries: 2000,
  xmlElements: 2_500_000,
  /** An .xls file is read whole before its cells can be counted. */
  xlsBytes: 2 * 2 ** 20,
  unzippedBytes: 50 * 2 ** 20,
  yamlBytes: 5 * 2 ** 20,
  yamlTokens: 400_000,
  yamlAliases: 100,
  /** Of a map: its levels, its lifts, and the fiducials of one level. */
  levels: 200,
  fiducials: 200,
} as const
