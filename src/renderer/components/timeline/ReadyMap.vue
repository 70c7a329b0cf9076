<script setup lang="ts">
import { computed } from 'vue'
import type { Span } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import ModuleTag from '../common/ModuleTag.vue'
import { t } from '../../i18n.ts'
import { readyBands, type ReadyBands } from './ready-bands.ts'
import ReadyTrack from './ReadyTrack.vue'

const { day, evaluation } = defineProps<{
  day: Day
  evaluation: Evaluation
  perMinute: number
  inSight: Span
  /** The minute whose counts are read out; without it, each type's least and most. */
  minute?: number
}>()

const bandsByType = computed<ReadyBands[]>((before) =>
  day.modules.map((module) => readyBands(module, evaluation.ready[module.index], before?.[module.index])),
)
const types = computed(() =>
  day.modules
    .filter(({ index, counts, cover }) => counts || cover.length > 0 || evaluation.readyMinutes[index] > 0)
    .map((module) => ({ module, bands: bandsByType.value[module.index] })),
)

const range = ({ least, most }: ReadyBands): string => (least === most ? `${most}` : `${least}–${most}`)
</script>

<template>
  <div
    class="ready-map"
    :class="{ crowded: types.length > 6 }"
    role="group"
    :aria-label="t('planView.ready')"
  >
    <div class="lane heading muted">
      <span class="lane-label">
        {{
          minute === undefined ? t('planView.ready') : t('planView.readyAt', { time: day.clock.time(minute) })
        }}
      </span>
    </div>
    <div v-for="{ module, bands } in types" :key="module.id" class="lane type">
      <div class="lane-label">
        <ModuleTag :id="module.id" :modules="day.scenario.modules" class="truncate" />
        <strong v-if="minute !== undefined" class="count">{{
          evaluation.ready[module.index][minute]
        }}</strong>
        <span v-else class="count muted">{{ range(bands) }}</span>
      </div>
      <ReadyTrack :day :module :bands :per-minute :in-sight />
    </div>
  </div>
</template>

<style scoped>
.ready-map {
  border-top: 1px solid var(--line-strong);
  background: var(--surface);
  font-size: 0.92em;
}

.ready-map.crowded {
  font-size: 0.75em;
}

.lane {
  height: 1.4em;
}

.lane-label {
  gap: 0.5em;
}

.count {
  flex: none;
  margin-left: auto;
}
</style>
