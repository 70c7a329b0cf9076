<script setup lang="ts">
defineProps<{
  title?: string
  hint?: string
  /** No padding, for tables and maps. */
  flush?: boolean
  /** Takes the height that is left, and scrolls within it. */
  fill?: boolean
}>()
</script>

<template>
  <section class="panel" :class="{ fill }" :aria-label="title">
    <header v-if="title || $slots.actions" class="panel-header row">
      <h2 v-if="title">{{ title }}</h2>
      <p v-if="hint" class="panel-hint muted">{{ hint }}</p>
      <div class="panel-actions row"><slot name="actions" /></div>
    </header>
    <div class="panel-body" :class="{ flush }" :tabindex="fill ? 0 : undefined"><slot /></div>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  flex-direction: column;
  min-width: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.panel.fill {
  flex: 1;
  min-height: 0;
}

.panel-header {
  min-height: 2.5rem;
  padding: 0.25rem var(--gap);
  border-bottom: 1px solid var(--line);
}

.panel-hint {
  font-size: var(--text-s);
}

.panel-actions {
  margin-left: auto;
}

.panel-actions :deep(.el-button) {
  max-height: 1.75rem;
}

.panel-body {
  position: relative;
  flex: 1 1 auto;
  min-height: 0;
  padding: var(--gap);
  outline-offset: -2px;
}

.panel.fill > .panel-body {
  overflow: auto;
}

.panel-body.flush {
  padding: 0;
}
</style>
