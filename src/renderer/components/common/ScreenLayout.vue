<script setup lang="ts">
defineProps<{
  title: string
  subtitle?: string
}>()
</script>

<template>
  <div class="screen">
    <header class="screen-header row">
      <h1>{{ title }}</h1>
      <p v-if="subtitle" class="screen-subtitle muted truncate" :title="subtitle">{{ subtitle }}</p>
      <slot name="toolbar" />
      <div class="screen-actions row"><slot name="actions" /></div>
    </header>
    <div class="screen-body stack"><slot /></div>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--page);
}

.screen-header {
  min-height: 3.5rem;
  padding: var(--gap) var(--gap-l);
}

h1 {
  margin-right: 0.5rem;
  font-size: var(--text-xl);
  letter-spacing: -0.01em;
}

.screen-subtitle {
  max-width: 36rem;
}

.screen-actions {
  margin-left: auto;
}

.screen-body {
  position: relative;
  flex: 1;
  min-height: 0;
  padding: 0 var(--gap-l) var(--gap-l);
  overflow: auto;
}
</style>
