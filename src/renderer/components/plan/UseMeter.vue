<script setup lang="ts">
import { t } from '../../i18n.ts'

defineProps<{ used: number; of: number }>()
</script>

<template>
  <span class="use-meter" :class="{ over: used > of }">
    <span class="track"
      ><span :style="{ width: `${Math.min(100, (100 * used) / Math.max(1, of))}%` }"
    /></span>
    {{ t('planView.use.share', { used, of }) }}
  </span>
</template>

<style scoped>
.use-meter {
  display: inline-flex;
  align-items: center;
  gap: 0.5rem;
  white-space: nowrap;
}

.track {
  display: flex;
  width: 4rem;
  height: 0.375rem;
  overflow: hidden;
  border-radius: 0.25rem;
  background: var(--line);
}

.track > span {
  background: var(--accent);
}

.over {
  --accent: var(--bad);

  color: var(--bad);
  font-weight: 600;
}
</style>
