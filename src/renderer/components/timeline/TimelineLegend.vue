<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n.ts'
import { MARK_GLYPHS, type TripMark } from './rows.ts'

const { marks } = defineProps<{ marks?: ReadonlyMap<string, TripMark>; changed: boolean }>()

const marksInUse = computed(() => new Set(marks?.values()))

const KEYS = {
  travel: 'travel',
  service: 'service',
  window: 'start-window',
  unavailable: 'off-duty',
  minimum: 'minimum-cover',
  gap: 'cover-gap',
  none: 'none-ready',
}
</script>

<template>
  <ul class="legend muted" :aria-label="t('planView.legend.title')">
    <li v-for="(look, key) in KEYS" :key>
      <span class="swatch" :class="look" />{{ t(`planView.legend.${key}`) }}
    </li>
    <li v-if="changed"><span class="swatch travel changed" />{{ t('planView.legend.changed') }}</li>
    <li v-for="mark in marksInUse" :key="mark">{{ MARK_GLYPHS[mark] }} {{ t(`planView.marks.${mark}`) }}</li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 0.8em;
  margin: 0;
  padding: 0;
  font-size: var(--text-s);
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: 0.4em;
}

.swatch {
  width: 1.1em;
  height: 0.7em;
}

.swatch.changed {
  margin-top: 4px;
}

.service {
  background: var(--text-muted);
}

.travel {
  background: color-mix(in srgb, var(--text-muted) 38%, var(--surface));
}
</style>
