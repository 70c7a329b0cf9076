<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ title: string; text?: string; icon?: Component }>()
</script>

<template>
  <div class="empty-state">
    <span v-if="icon" class="empty-icon"><component :is="icon" aria-hidden="true" /></span>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="empty-actions row"><slot /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: var(--gap-s);
  height: 100%;
  padding: 2rem var(--gap-l);
  text-align: center;
}

.empty-icon {
  display: grid;
  flex: none;
  place-items: center;
  width: 3.25rem;
  height: 3.75rem;
  margin-bottom: var(--gap-s);
  background: var(--accent-soft);
  clip-path: polygon(50% 0, 100% 25%, 100% 75%, 50% 100%, 0 75%, 0 25%);
  color: var(--accent);
  font-size: var(--text-xl);
}

h2 {
  font-size: var(--text-l);
}

p {
  max-width: 28rem;
}

.empty-actions {
  justify-content: center;
  margin-top: var(--gap);
}
</style>
