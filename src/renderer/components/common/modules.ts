import { moduleName } from '../../../shared/messages/module-names.ts'
import { moduleLook, type ModuleLook } from '../../../shared/module-looks.ts'
import { language } from '../../i18n.ts'

export type NamedModules = readonly { id: string; name?: string }[]

/** A module type's look, and its name in the current language. `modules` are its scenario's. */
export function moduleStyle(id: string, modules: NamedModules): ModuleLook & { label: string } {
  const module = modules.find((candidate) => candidate.id === id) ?? { id }
  return { ...moduleLook(id, modules), label: moduleName(module, language()) }
}
