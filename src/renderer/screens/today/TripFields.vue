<script setup lang="ts">
// The kind of work, and its places or length: what a call and an added task both need.
import { ElFormItem, ElInputNumber, ElOption, ElSelect } from 'element-plus'
import { computed, watch } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import { usualMinutes } from '../../../shared/operations/calls.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { t } from '../../i18n.ts'
import { moduleLabel } from '../../components/plan/words.ts'
import PlaceSelect from './PlaceSelect.vue'

const { day } = defineProps<{ day: Day }>()
const module = defineModel<string>('module', { required: true })
const stop = defineModel<string>('stop')
const to = defineModel<string>('to')
const minutes = defineModel<number>('minutes')

const hasMap = computed(() => day.scenario.site?.locations.some(({ junction }) => !junction))
watch(stop, (first) => first || (to.value = undefined))

// The minutes follow the kind of work and the place until the operator types others.
watch(
  () => usualMinutes(day, { module: module.value, stop: stop.value }),
  (usual, before) => minutes.value === before && (minutes.value = usual),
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
  <template v-if="hasMap">
    <ElFormItem :label="t('today.fields.place')">
      <PlaceSelect v-model="stop" :day :placeholder="t('today.fields.noPlace')" />
    </ElFormItem>
    <ElFormItem :label="t('underWay.call.to')">
      <PlaceSelect v-model="to" :day :placeholder="t('underWay.call.noTo')" :disabled="!stop" />
    </ElFormItem>
  </template>
  <ElFormItem :label="t(stop ? 'today.fields.minutesThere' : 'today.fields.minutesInAll')">
    <ElInputNumber v-model="minutes" :min="1" :max="DAY" :precision="0" controls-position="right" />
  </ElFormItem>
</template>
