<script setup lang="ts">
import { mapSettingsSchema, type MapSettings } from '../../../shared/api/exchange.ts'
import NumberField from '../common/NumberField.vue'
import { t } from '../../i18n.ts'
import { useMapSettings } from './map-settings.ts'

const { shape } = mapSettingsSchema
const FIELDS = Object.keys(shape) as (keyof MapSettings)[]

const settings = useMapSettings()
</script>

<template>
  <label v-for="field in FIELDS" :key="field" class="setting">
    {{ t(`site.settings.${field}`) }}
    <NumberField
      :value="settings.values[field]"
      :label="t(`site.settings.${field}`)"
      :schema="shape[field]"
      @commit="settings.update({ [field]: $event })"
    />
  </label>
</template>

<style scoped>
.setting {
  display: grid;
  grid-template-columns: 1fr 5rem;
  align-items: center;
  gap: var(--gap);
}
</style>
