<script setup lang="ts">
import { t } from '../i18n.ts'

defineProps<{ current: 'records' | 'trends' }>()
</script>

<template>
  <nav class="view-switch" :aria-label="t('nav.history')">
    <RouterLink
      v-for="view in ['records', 'trends']"
      :key="view"
      :to="{ name: 'history', query: { view } }"
      :aria-current="view === current ? 'page' : 'false'"
    >
      {{ t(`history.views.${view}`) }}
    </RouterLink>
  </nav>
</template>

<style scoped>
.view-switch {
  display: flex;
  gap: 0.25rem;
}

a {
  padding: 0.3rem var(--gap);
  border-radius: var(--radius);
  color: var(--text-muted);
  text-decoration: none;
}

a:hover {
  color: var(--text);
}

a[aria-current='page'] {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
  color: var(--accent);
  font-weight: 600;
}
</style>
