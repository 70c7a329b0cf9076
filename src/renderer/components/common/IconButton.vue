<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { Component } from 'vue'

defineProps<{ icon: Component; label: string }>()
</script>

<template>
  <ElButton text class="icon-button" :aria-label="label" :title="label">
    <component :is="icon" aria-hidden="true" />
  </ElButton>
</template>

<style scoped>
.icon-button {
  padding-inline: 0.5rem;
}
</style>
