<script setup lang="ts">
import type { Amendments } from '../../../shared/model/amendments.ts'
import type { Day } from '../../../shared/model/day.ts'
import { describeAmendments } from './words.ts'

defineProps<{ day: Day; amendments?: Amendments }>()
</script>

<template>
  <ul class="amendments">
    <li v-for="(line, index) in describeAmendments(day, amendments ?? {})" :key="index">{{ line }}</li>
  </ul>
</template>

<style scoped>
.amendments {
  margin: 0;
  padding-left: var(--gap-l);
  overflow-wrap: anywhere;
}
</style>
