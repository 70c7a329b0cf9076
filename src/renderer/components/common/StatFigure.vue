<script setup lang="ts">
defineProps<{
  label: string
  value: string | number
  hint?: string
  tone?: 'good' | 'warn' | 'bad'
}>()
</script>

<template>
  <dl class="stat">
    <dt class="muted">{{ label }}</dt>
    <dd class="stat-value" :style="tone && { color: `var(--${tone})` }">{{ value }}</dd>
    <dd v-if="hint" class="muted">{{ hint }}</dd>
  </dl>
</template>

<style scoped>
.stat {
  font-size: var(--text-s);
}

.stat-value {
  font-size: var(--text-xl);
  font-weight: 600;
  line-height: 1.3;
  white-space: nowrap;
}
</style>
