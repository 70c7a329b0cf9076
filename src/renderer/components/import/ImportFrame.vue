<script setup lang="ts">
import { ElDialog } from 'element-plus'

defineProps<{
  title: string
  /** A preview needs room, and its corrections must not be lost to a stray click. */
  reviewing: boolean
}>()
</script>

<template>
  <ElDialog
    :title
    :width="reviewing ? 'min(76rem, 94vw)' : '38rem'"
    align-center
    append-to-body
    destroy-on-close
    :close-on-click-modal="!reviewing"
  >
    <slot />
  </ElDialog>
</template>
