// Whatever the core has to tell people travels as a code with parameters, and is put in words at the edge.
import { moduleName } from '../module-looks.ts'
import { analysisMessages } from './analysis.ts'
import type { Catalogue, Language, ParameterNames } from './catalogue.ts'
import { cellMessages } from './cell.ts'
import { editingMessages } from './editing.ts'
import { exportMessages } from './export.ts'
import { hostMessages } from './host.ts'
import { importMessages } from './import.ts'
import { operationsMessages } from './operations.ts'
import { ruleMessages } from './rules.ts'
import { scenarioMessages } from './scenario.ts'
import { simulationMessages } from './simulation.ts'
import { solverMessages } from './solver.ts'
import { storeMessages } from './store.ts'
import { templateMessages } from './template.ts'

export { LANGUAGES, type Language } from './catalogue.ts'

export const messages = {
  ...scenarioMessages,
  ...ruleMessages,
  ...solverMessages,
  ...simulationMessages,
  ...storeMessages,
  ...hostMessages,
  ...importMessages,
  ...cellMessages,
  ...templateMessages,
  ...exportMessages,
  ...editingMessages,
  ...operationsMessages,
  ...analysisMessages,
}

export type MessageCode = keyof typeof messages

export interface Message {
  /** A plain string, since stored messages may come from another version. */
  code: string
  params: Record<string, string | number>
}

type Names<Code extends MessageCode> = ParameterNames<(typeof messages)[Code]['en']>
type Arguments<Code extends MessageCode> = [Names<Code>] extends [never]
  ? []
  : [params: Record<Names<Code>, string | number>]

export function message<Code extends MessageCode>(code: Code, ...[params]: Arguments<Code>): Message {
  return { code, params: params ?? {} }
}

/** A default module type has no name but its id, which is English. Beside a `module`, `other` is one too. */
function inWords(params: Message['params'], name: string, language: Language): string {
  const text = String(params[name] ?? '')
  const isModule = name === 'module' || (name === 'other' && 'module' in params)
  return isModule && language !== 'en' ? moduleName({ id: text }, language) : text
}

export function say({ code, params }: Message, language: Language = 'en'): string {
  const template = (messages as Catalogue)[code]?.[language] ?? code
  return template.replace(
    /\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}/g,
    (_, name: string, one?: string, many = '') => {
      if (one === undefined) return inWords(params, name, language)
      return params[name] === 1 ? one : many
    },
  )
}
