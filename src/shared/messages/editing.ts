import type { Catalogue } from './catalogue.ts'

export const editingMessages = {} as const satisfies Catalogue
