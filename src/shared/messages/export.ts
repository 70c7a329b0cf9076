import type { Catalogue } from './catalogue.ts'

export const exportMessages = {} as const satisfies Catalogue
