import type { Catalogue } from './catalogue.ts'

export const solverMessages = {} as const satisfies Catalogue
