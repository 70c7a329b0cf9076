// Tables in Markdown, printed a row at a time.

export const printRow = (...cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`)

export function printHead(...titles: string[]): void {
  console.log()
  printRow(...titles)
  printRow(...titles.map(() => '---'))
}
