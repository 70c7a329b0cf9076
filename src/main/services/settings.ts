import type { settingsRequests } from '../../shared/api/settings.ts'
import type { Service } from './context.ts'

export const settingsService: Service<typeof settingsRequests> = ({ store, emit }) => ({
  'settings-get': () => store.settings.get(),
  'settings-update': (changes) => {
    const settings = store.settings.update(changes)
    emit('settings-changed', settings)
    return settings
  },
  'sections-get': (key) => store.settings.section(key),
  'sections-set': ({ value, ...key }) => {
    store.settings.setSection(key, value)
    emit('section-changed', key)
    return null
  },
})
