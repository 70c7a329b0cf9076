import { createI18n, type LocaleMessageValue, type VueMessageType } from 'vue-i18n'
import type { Language } from '../shared/messages/index.ts'

type Texts = LocaleMessageValue<VueMessageType>

const files = import.meta.glob<Texts>('./locales/*/*.ts', { eager: true, import: 'default' })

/** Each file is a namespace: `title` in locales/en/plan.ts is `plan.title`. */
function textsIn(language: Language): Record<string, Texts> {
  const folder = `./locales/${language}/`
  return Object.fromEntries(
    Object.entries(files)
      .filter(([path]) => path.startsWith(folder))
      .map(([path, texts]) => [path.slice(folder.length, -'.ts'.length), texts]),
  )
}

export const i18n = createI18n({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  // Texts are only ever rendered as text.
  warnHtmlMessage: false,
  messages: { en: textsIn('en'), zh: textsIn('zh') },
})

/** Both are reactive wherever they are called, in components or out of them. */
export const { t } = i18n.global
export const language = (): Language => i18n.global.locale.value

export const localeTag = (): string => ({ en: 'en-GB', zh: 'zh-CN' })[language()]

/** Each in itself, so that it can be found by someone who cannot read the other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', zh: '简体中文' }
