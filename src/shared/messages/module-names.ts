// A default module type has no name but its id, so its names are kept here.
import type { Language } from './language.ts'

const DEFAULT_NAMES = new Map<string, Record<Language, string>>([
  ['guidance', { en: 'Guidance', zh: '导诊' }],
  ['monitoring', { en: 'Monitoring', zh: '监护' }],
  ['delivery', { en: 'Delivery', zh: '配送' }],
  ['cleaning', { en: 'Cleaning', zh: '清洁' }],
])

export const DEFAULT_MODULE_IDS = [...DEFAULT_NAMES.keys()]

export const moduleName = ({ id, name }: { id: string; name?: string }, language: Language): string =>
  name || (DEFAULT_NAMES.get(id)?.[language] ?? id)
