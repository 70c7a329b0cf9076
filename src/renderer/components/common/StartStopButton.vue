<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { ElButton } from 'element-plus'
import type { Component } from 'vue'
import { attempt } from './feedback.ts'
import { useBusy } from './use-busy.ts'

// One button starts and stops, so that the keyboard keeps its place.
const { running, start, stop, icon } = defineProps<{
  running: boolean
  start: () => Promise<unknown>
  stop: () => Promise<unknown>
  icon?: Component
}>()

const { run } = useBusy()

/** A double click only starts. Stop is obeyed even before main has answered the start. */
function startOrStop({ detail: clicks }: MouseEvent): void {
  if (clicks < 2) void (running ? attempt(stop) : run('start', start))
}
</script>

<template>
  <ElButton @click="startOrStop">
    <component :is="running ? Square : (icon ?? Play)" aria-hidden="true" /><slot />
  </ElButton>
</template>
