<script setup lang="ts">
import { CustomChart, LineChart, ScatterChart } from 'echarts/charts'
import { use, type ECElementEvent } from 'echarts/core'
import { computed } from 'vue'
import BaseChart from '../charts/BaseChart.vue'
import { frontOption, type FrontPicture, type PlanValue } from './front-option.ts'
import { measureOf } from './preparedness.ts'

use([CustomChart, LineChart, ScatterChart])

const props = defineProps<FrontPicture>()
const emit = defineEmits<{ select: [index: number]; selectEdited: [] }>()

const option = computed(() => frontOption(props))

function pick({ seriesId, value }: ECElementEvent): void {
  if (seriesId === 'edited') emit('selectEdited')
  else emit('select', (value as PlanValue)[2])
}
</script>

<template>
  <BaseChart :option merge :label="measureOf(points[0]).front(points.length)" @pick="pick" />
</template>
