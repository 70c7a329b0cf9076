import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { DEFAULT_MAP_SETTINGS, mapSettingsSchema, type MapSettings } from '../../../shared/api/exchange.ts'
import { send } from '../../api/client.ts'
import { attempt } from '../common/feedback.ts'

const SECTION = { section: 'mapImport' }

/** How distances and lifts become times, for imported maps and for links drawn by hand. */
export const useMapSettings = defineStore('map-settings', () => {
  const values = shallowRef(DEFAULT_MAP_SETTINGS)

  async function update(changes: Partial<MapSettings>): Promise<void> {
    values.value = mapSettingsSchema.safeParse({ ...values.value, ...changes }).data ?? values.value
    await send('sections-set', { ...SECTION, value: values.value })
  }

  void attempt(async () => {
    values.value = mapSettingsSchema.safeParse(await send('sections-get', SECTION)).data ?? values.value
  })

  return { values, update }
})
