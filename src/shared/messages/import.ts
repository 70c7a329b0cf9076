import type { Catalogue } from './catalogue.ts'

export const importMessages = {} as const satisfies Catalogue
