<script setup lang="ts">
// The shape of a day's calls, from midnight to midnight.
import { computed } from 'vue'
import { HOURS } from '../../../shared/simulation/calls.ts'

/** The least rate that fills the height, so that next to nothing does not look like much. */
const LEAST_TOP = 0.1

const { hourly } = defineProps<{ hourly: readonly number[]; colour: string }>()

const path = computed(() => {
  const most = Math.max(LEAST_TOP, ...hourly)
  return hourly.map((rate, hour) => `M${hour} 1v${-rate / most}h.8V1Z`).join('')
})
</script>

<template>
  <svg :viewBox="`0 0 ${HOURS} 1`" preserveAspectRatio="none" :fill="colour" aria-hidden="true">
    <path :d="path" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 8rem;
  height: 1.5rem;
  border-bottom: 1px solid var(--line-strong);
}
</style>
