import type { Catalogue } from './catalogue.ts'

export const storeMessages = {} as const satisfies Catalogue
