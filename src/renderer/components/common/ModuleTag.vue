<script setup lang="ts">
import { computed } from 'vue'
import { moduleStyle, type NamedModules } from './modules.ts'

const { id, modules } = defineProps<{
  id: string
  modules: NamedModules
  /** The mark alone, where a name would not fit. */
  compact?: boolean
}>()

const look = computed(() => moduleStyle(id, modules))
</script>

<template>
  <span class="module-tag" :title="look.label">
    <span
      class="mark"
      :style="{ background: look.colour, color: look.ink }"
      :data-glyph="look.glyph"
      aria-hidden="true"
    />
    <span :class="compact ? 'visually-hidden' : 'truncate'">{{ look.label }}</span>
  </span>
</template>

<style scoped>
.module-tag {
  position: relative;
  display: inline-flex;
  align-items: center;
  gap: 0.4em;
  max-width: 100%;
  vertical-align: bottom;
}

.mark {
  display: grid;
  flex: none;
  place-content: center;
  width: 1.25em;
  height: 1.25em;
  border-radius: 0.3em;
}

.mark::before {
  content: attr(data-glyph);
  font-size: 0.75em;
  line-height: 1;
}
</style>
