export const analysis = ``
