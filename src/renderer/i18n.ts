import { ref } from 'vue'
import { LOCALE_TAGS } from '../shared/messages/formats.ts'
import {
  message,
  say,
  type Language,
  type Message,
  type MessageArguments,
  type MessageCode,
} from '../shared/messages/index.ts'

const current = ref<Language>('en')

/** Reactive wherever it is called, in components or out of them, and so is `t`. */
export const language = (): Language => current.value

export function setLanguage(chosen: Language): void {
  current.value = chosen
}

export const t = <Code extends MessageCode>(code: Code, ...params: MessageArguments<Code>): string =>
  say(message(code, ...params), language())

/** For a code that is put together from data, which the type checker cannot follow. */
export const textFor = (code: string, params: Message['params'] = {}): string =>
  say({ code, params }, language())

export const localeTag = (): string => LOCALE_TAGS[language()]

/** Each in itself, so that it can be found by someone who cannot read the other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', zh: '简体中文' }
