<script setup lang="ts">
import { ElSelectV2 } from 'element-plus'
import { computed } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import { labelOf } from '../../../shared/model/scenario.ts'

const { day } = defineProps<{ day: Day; placeholder: string }>()
const place = defineModel<string>()

const places = computed(() =>
  (day.scenario.site?.locations ?? [])
    .filter(({ junction }) => !junction)
    .map((location) => ({ value: location.id, label: labelOf(location) })),
)
</script>

<template>
  <ElSelectV2 v-model="place" :options="places" :placeholder filterable clearable />
</template>
