import { defineStore } from 'pinia'
import { shallowRef, watchEffect } from 'vue'
import { DEFAULT_SETTINGS, type Settings } from '../../shared/api/settings.ts'
import { listen, send } from '../api/client.ts'
import { setMenuLanguage } from '../api/host.ts'
import { language, localeTag, setLanguage } from '../i18n.ts'
import { theme } from './appearance.ts'
import { useStorage } from './storage.ts'

const computerLanguage = navigator.language.startsWith('zh') ? 'zh' : 'en'

export const useSettings = defineStore('settings', () => {
  const storage = useStorage()
  const values = shallowRef(DEFAULT_SETTINGS)

  async function load(): Promise<void> {
    values.value = await send('settings-get')
  }

  /** Takes effect even where it cannot be saved: the recovery screen must be readable too. */
  async function update(changes: Partial<Settings>): Promise<void> {
    values.value = { ...values.value, ...changes }
    if (storage.ready) await send('settings-update', changes)
  }

  listen('settings-changed', (changed) => (values.value = changed))

  watchEffect(() => {
    theme.value = values.value.theme
    setLanguage(values.value.language ?? computerLanguage)
  })
  watchEffect(() => {
    document.documentElement.lang = localeTag()
    setMenuLanguage(language())
  })

  return { values, load, update }
})
