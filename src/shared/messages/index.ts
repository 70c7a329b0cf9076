// All that WardHive says to people, on screen, on paper and in the terminal. A message travels as a code with
// parameters, and is put in words at the edge. The code `plan.title` is `title` in en/plan.ts and zh/plan.ts.
//
// In a text, `{name}` is a parameter. `{n|one task|# tasks}` picks a form by the number n, which `#` stands for,
// and `{n|no task|one task|# tasks}` has a form for zero too.
import { moduleName } from './module-names.ts'
import * as en from './en/index.ts'
import type { Language } from './language.ts'
import * as zh from './zh/index.ts'

export { LANGUAGES, type Language } from './language.ts'

type Entries<Texts, Prefix extends string = ''> = {
  [Key in keyof Texts & string]: Texts[Key] extends string
    ? { code: `${Prefix}${Key}`; text: Texts[Key] }
    : Entries<Texts[Key], `${Prefix}${Key}.`>
}[keyof Texts & string]

type English = { [Entry in Entries<typeof en> as Entry['code']]: Entry['text'] }

type ParameterNames<Text> = Text extends `${string}{${infer Slot}}${infer Rest}`
  ? (Slot extends `${infer Name}|${string}` ? Name : Slot) | ParameterNames<Rest>
  : never

export type MessageCode = keyof English

/** The parameters that the English text names, if any. */
export type MessageArguments<Code extends MessageCode> = [ParameterNames<English[Code]>] extends [never]
  ? []
  : [params: Record<ParameterNames<English[Code]>, string | number>]

export interface Message {
  /** A plain string, since stored messages may come from another version. */
  code: string
  params: Record<string, string | number>
}

const flatten = (texts: object, prefix = ''): [string, string][] =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text]] : flatten(text, `${prefix}${key}.`),
  )

export const CATALOGUES: Record<Language, ReadonlyMap<string, string>> = {
  en: new Map(flatten(en)),
  zh: new Map(flatten(zh)),
}

export function message<Code extends MessageCode>(code: Code, ...[params]: MessageArguments<Code>): Message {
  return { code, params: params ?? {} }
}

/** A default module type has no name but its id, which is English. Beside a `module`, `other` is one too. */
function inWords(params: Message['params'], name: string, language: Language): string {
  const text = String(params[name] ?? '')
  const isModule = name === 'module' || (name === 'other' && 'module' in params)
  return isModule && language !== 'en' ? moduleName({ id: text }, language) : text
}

function formFor(count: string | number, forms: string[]): string {
  const fromEnd = Number(count) === 1 ? 2 : Number(count) === 0 && forms.length === 3 ? 3 : 1
  return forms[forms.length - fromEnd].replace('#', String(count))
}

export function say({ code, params }: Message, language: Language = 'en'): string {
  const text = CATALOGUES[language].get(code) ?? code
  return text.replace(/\{(\w+)(?:\|([^}]*))?\}/g, (_, name: string, forms?: string) =>
    forms === undefined ? inWords(params, name, language) : formFor(params[name], forms.split('|')),
  )
}
