<script setup lang="ts">
import { computed } from 'vue'
import type { HourDemand } from '../../../shared/editing/demand.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import BaseChart from '../../components/charts/BaseChart.vue'
import { demandChart } from './demand-chart.ts'

const { draft, hours } = defineProps<{ draft: Draft; hours: HourDemand[]; label: string }>()

const option = computed(() => demandChart(draft, hours))
</script>

<template>
  <BaseChart :option :label />
</template>
