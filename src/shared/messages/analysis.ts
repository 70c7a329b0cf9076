import type { Catalogue } from './catalogue.ts'

export const analysisMessages = {} as const satisfies Catalogue
