export const operations = ``
