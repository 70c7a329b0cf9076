<script setup lang="ts">
import { computed } from 'vue'
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { Day, DayModule } from '../../../shared/model/day.ts'
import { overlap } from '../../../shared/model/spans.ts'
import { moduleStyle } from '../common/modules.ts'
import { scale } from '../common/scale.ts'
import { t } from '../../i18n.ts'
import type { ReadyBands } from './ready-bands.ts'
import { across } from './rows.ts'

const DIGIT_PIXELS = 8

const { day, module, bands, perMinute, inSight } = defineProps<{
  day: Day
  module: DayModule
  bands: ReadyBands
  perMinute: number
  inSight: Span
}>()

const colour = computed(() => moduleStyle(module.id, day.scenario.modules).colour)
const figures = computed(() =>
  bands.stretches.filter(
    ({ span, robots }) =>
      overlap(span, inSight) * perMinute >= DIGIT_PIXELS * (String(robots).length + 1) * scale.value,
  ),
)

/** The calls expected through the day, as a skyline scaled to the type's busiest hour. */
const expected = computed(() => {
  const rates = [...(module.callRates ?? [])]
  const most = Math.max(0, ...rates)
  const steps = rates.map((rate, minute) =>
    rate === rates[minute - 1] ? '' : `H${minute}V${1 - (0.85 * rate) / most}`,
  )
  return most > 0 ? `M0 1${steps.join('')}H${DAY}V1` : undefined
})

const times = ([from, to]: Span) => ({ from: day.clock.time(from), to: day.clock.time(to) })
</script>

<template>
  <div class="lane-track">
    <svg :viewBox="`0 0 ${DAY} 1`" preserveAspectRatio="none" :fill="colour" aria-hidden="true">
      <path v-for="{ strength, path } in bands.shades" :key="strength" :d="path" :opacity="0.6 * strength" />
      <path v-if="expected" class="expected-calls" :d="expected" />
    </svg>
    <span v-for="span in bands.unready" :key="span[0]" class="none-ready" :style="across(span)" />
    <span
      v-for="span in bands.gaps"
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
      aria-hidden="true"
      :style="across(span)"
      ><span>{{ robots }}</span></span
    >
    <span
      v-for="({ span, robots }, index) in module.cover"
      :key="index"
      class="minimum-cover"
      role="img"
      :style="across(span)"
      :title="t('planView.minimumAt', { ...times(span), robots })"
    >
      <span>≥{{ robots }}</span>
    </span>
  </div>
</template>

<style scoped>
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

.expected-calls {
  fill: color-mix(in srgb, var(--text) 12%, transparent);
  stroke: color-mix(in srgb, var(--text) 32%, transparent);
  vector-effect: non-scaling-stroke;
}

.figure {
  display: flex;
  align-items: center;
  justify-content: center;
  font-size: 0.9em;
}

/* A figure stays in sight while its stretch has room for it there, and is otherwise left out whole. */
.figure > span {
  position: sticky;
  right: 0.25em;
  left: calc(var(--labels) + 0.25em);
}

.cover-gap {
  min-width: 2px;
}

.minimum-cover {
  display: flex;
  align-items: end;
}

.minimum-cover > span {
  position: sticky;
  left: var(--labels);
  padding: 0 0.2em;
  background: var(--text);
  color: var(--surface);
  font-size: 0.8em;
  line-height: 1.2;
}
</style>
