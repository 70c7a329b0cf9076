import type { Catalogue } from './catalogue.ts'

export const operationsMessages = {} as const satisfies Catalogue
