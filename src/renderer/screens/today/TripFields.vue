<script setup lang="ts">
// The kind of work, and its place or length: what a call and an added task both need.
import { ElFormItem, ElInputNumber, ElOption, ElSelect, ElSelectV2 } from 'element-plus'
import { computed } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { t } from '../../i18n.ts'
import { moduleLabel } from '../../components/plan/words.ts'

const { day } = defineProps<{ day: Day }>()
const module = defineModel<string>('module', { required: true })
const stop = defineModel<string>('stop')
const minutes = defineModel<number>('minutes')

const places = computed(() =>
  (day.scenario.site?.locations ?? [])
    .filter(({ junction }) => !junction)
    .map((location) => ({ value: location.id, label: labelOf(location) })),
)
</script>

<template>
  <ElFormItem :label="t('today.fields.module')">
    <ElSelect v-model="module">
      <ElOption v-for="{ id } in day.modules" :key="id" :value="id" :label="moduleLabel(day, { id })">
        <ModuleTag :id :modules="day.scenario.modules" />
      </ElOption>
    </ElSelect>
  </ElFormItem>
  <ElFormItem v-if="places.length" :label="t('today.fields.place')">
    <ElSelectV2
      v-model="stop"
      :options="places"
      :placeholder="t('today.fields.noPlace')"
      filterable
      clearable
    />
  </ElFormItem>
  <ElFormItem :label="t(stop ? 'today.fields.minutesThere' : 'today.fields.minutesInAll')">
    <ElInputNumber v-model="minutes" :min="1" :max="DAY" :precision="0" controls-position="right" />
  </ElFormItem>
</template>
