<script setup lang="ts">
import { computed } from 'vue'
import { DAY, type Span } from '../../../../shared/model/clock.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/model/evaluate.ts'
import { moduleStyle } from '../../../common/modules.ts'
import ModuleTag from '../../../common/ModuleTag.vue'
import { scale } from '../../../common/scale.ts'
import { t } from '../../../i18n.ts'
import { readyBands } from './ready-bands.ts'
import { across } from './rows.ts'

const FIGURE_PIXELS = 16

const { day, evaluation, perMinute, minute } = defineProps<{
  day: Day
  evaluation: Evaluation
  perMinute: number
  /** The minute whose counts are read out; without it, each type's least and most. */
  minute?: number
}>()

const types = computed(() =>
  day.modules
    .filter(({ index, counts, cover }) => counts || cover.length > 0 || evaluation.readyMinutes[index] > 0)
    .map((module) => {
      const bands = readyBands(module, evaluation.ready[module.index])
      const figures = bands.stretches.filter(
        ({ span: [from, to] }) => (to - from) * perMinute >= FIGURE_PIXELS * scale.value,
      )
      return { module, colour: moduleStyle(module.id, day.scenario.modules).colour, figures, ...bands }
    }),
)

const times = ([from, to]: Span) => ({ from: day.clock.time(from), to: day.clock.time(to) })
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
    <div
      v-for="{ module, colour, shades, figures, gaps, unready, least, most } in types"
      :key="module.id"
      class="lane type"
    >
      <div class="lane-label">
        <ModuleTag :id="module.id" :modules="day.scenario.modules" class="truncate" />
        <strong v-if="minute !== undefined" class="count">{{
          evaluation.ready[module.index][minute]
        }}</strong>
        <span v-else class="count muted">{{ least === most ? most : `${least}–${most}` }}</span>
      </div>
      <div class="lane-track">
        <svg :viewBox="`0 0 ${DAY} 1`" preserveAspectRatio="none" :fill="colour" aria-hidden="true">
          <path v-for="{ strength, path } in shades" :key="strength" :d="path" :opacity="0.6 * strength" />
        </svg>
        <span v-for="span in unready" :key="span[0]" class="none-ready" :style="across(span)" />
        <span
          v-for="span in gaps"
          :key="span[0]"
          class="cover-gap"
          role="img"
          :style="across(span)"
          :title="t('planView.gapAt', times(span))"
        />
        <span
          v-for="{ span, robots } in figures"
          :key="span[0]"
          class="figure"
          :class="{ long: span[1] - span[0] > 120 }"
          aria-hidden="true"
          :style="across(span)"
          ><span>{{ robots }}</span></span
        >
        <span
          v-for="({ span, robots }, index) in module.cover"
          :key="index"
          class="cover-floor"
          role="img"
          :style="across(span)"
          :title="t('planView.floorAt', { ...times(span), robots })"
        >
          <span>≥{{ robots }}</span>
        </span>
      </div>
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
  height: 1.5em;
}

.lane-label {
  gap: 0.5em;
}

.count {
  flex: none;
  margin-left: auto;
}

.lane-track {
  border-bottom: 1px solid var(--surface);
}

.lane-track > * {
  position: absolute;
  height: 100%;
}

svg {
  width: 100%;
}

.figure {
  display: flex;
  align-items: center;
  justify-content: center;
  font-size: 0.9em;
}

/* Stays in sight while any of its stretch is. */
.figure.long > span {
  position: sticky;
  right: 0.5em;
  left: calc(var(--labels) + 0.5em);
}

.cover-gap {
  min-width: 2px;
}

.cover-floor {
  display: flex;
  align-items: end;
}

.cover-floor > span {
  position: sticky;
  left: var(--labels);
  padding: 0 0.2em;
  background: var(--text);
  color: var(--surface);
  font-size: 0.8em;
  line-height: 1.2;
}
</style>
