<script setup lang="ts">
import { computed } from 'vue'
import { expectedCalls } from '../../../shared/rates/forecast.ts'
import type { Day } from '../../../shared/model/day.ts'
import { t } from '../../i18n.ts'
import { MARK_GLYPHS, type TaskStatus } from './rows.ts'

const { day, marks } = defineProps<{ day: Day; marks?: ReadonlyMap<string, TaskStatus>; changed: boolean }>()

const marksInUse = computed(() => new Set(marks?.values()))

/** Only what this day can show. */
const keys = computed(() => {
  const hasCover = day.modules.some(({ cover }) => cover.length)
  const hasBatteries = day.robots.some(({ battery }) => battery)
  const looks = [
    ['travel', 'travel', true],
    ['service', 'service', true],
    ['wait', 'waiting', day.chaining],
    ['window', 'start-window', !hasBatteries],
    ['charge', 'planned-charge', hasBatteries],
    ['leastCharge', 'least-charge', hasBatteries],
    ['unavailable', 'off-duty', day.robots.some(({ unavailable }) => unavailable.length)],
    ['minimum', 'minimum-cover', hasCover],
    ['gap', 'cover-gap', hasCover],
    ['none', 'none-ready', true],
  ] as const
  return looks.filter(([, , applies]) => applies)
})
</script>

<template>
  <ul class="legend plain-list muted" :aria-label="t('planView.legend.title')">
    <li v-for="[key, look] in keys" :key>
      <span class="swatch" :class="look" />{{ t(`planView.legend.${key}`) }}
    </li>
    <li v-if="expectedCalls(day) > 0"><span class="swatch expected-calls" />{{ t('calls.expected') }}</li>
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
  font-size: var(--text-s);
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

.swatch.least-charge {
  height: 0;
  border-top: 2px dotted var(--bad);
}

.expected-calls {
  border-top: 1px solid var(--text-muted);
  background: color-mix(in srgb, var(--text) 12%, transparent);
}

.service {
  background: var(--text-muted);
}

.travel {
  background: color-mix(in srgb, var(--text-muted) 38%, var(--surface));
}
</style>
