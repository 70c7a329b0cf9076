/** What a file may hold before it is parsed, beside the model's own limits. Each bounds time or memory. */
export const FILE_LIMITS = {
  jsonValues: 5_000_000,
  jsonContainers: 1_500_000,
  /** A spreadsheet's rows, blank ones included, and its cells, over all sheets. */
  rows: 200_000,
  columns: 256,
  cells: 3_000_000,
  cellLength: 100_000,
  sheets: 100,
  zipEntries: 2000,
  unzippedBytes: 100 * 2 ** 20,
  yamlBytes: 5 * 2 ** 20,
  yamlTokens: 400_000,
  yamlAliases: 100,
} as const
