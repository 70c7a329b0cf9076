export const LANGUAGES = ['en', 'zh'] as const
export type Language = (typeof LANGUAGES)[number]

/** A text in every language. `{name}` is a parameter; `{name|robot|robots}` picks a word by its number. */
export type Catalogue = Record<string, Record<Language, string>>

export type ParameterNames<Template> = Template extends `${string}{${infer Slot}}${infer Rest}`
  ? (Slot extends `${infer Name}|${string}` ? Name : Slot) | ParameterNames<Rest>
  : never
