import type { Catalogue } from './catalogue.ts'

export const hostMessages = {} as const satisfies Catalogue
