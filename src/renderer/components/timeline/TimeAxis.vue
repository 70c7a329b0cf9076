<script setup lang="ts">
import { computed } from 'vue'
import { range } from '../../../shared/collections.ts'
import { DAY, type DayClock, type Span } from '../../../shared/model/clock.ts'
import { scale } from '../common/scale.ts'
import { t } from '../../i18n.ts'
import { across } from './rows.ts'

const STEPS = [5, 10, 15, 30, 60, 120, 180, 240]
const TICK_PIXELS = 48
const TIME_PIXELS = 36

const { clock, perMinute, inSight } = defineProps<{
  clock: DayClock
  perMinute: number
  inSight: Span
  tall: boolean
}>()

/** On round times of the wall clock, wherever the planning day starts. */
const ticks = computed(() => {
  const step = STEPS.find((minutes) => minutes * perMinute >= TICK_PIXELS * scale.value) ?? DAY / 4
  const first = (step - (clock.origin % step)) % step
  return range(DAY / step).map((index) => first + index * step)
})

/** A time that an edge would cut is left out whole. */
const named = computed(() =>
  ticks.value.filter(
    (minute) =>
      (minute - inSight[0]) * perMinute > -2 &&
      (inSight[1] - minute) * perMinute >= TIME_PIXELS * scale.value,
  ),
)
</script>

<template>
  <div class="grid" aria-hidden="true">
    <span v-for="minute in ticks" :key="minute" :style="across([minute, minute])" />
  </div>
  <div class="lane axis muted" aria-hidden="true">
    <div class="lane-label">
      <span>{{ t('planView.robot') }}</span>
      <span v-if="tall">{{ t('planView.work') }}</span>
    </div>
    <div class="lane-track">
      <span v-for="minute in named" :key="minute" :style="across([minute, minute])">{{
        clock.time(minute)
      }}</span>
    </div>
  </div>
</template>

<style scoped>
.grid {
  position: absolute;
  inset: 0 0 0 var(--labels);
}

.grid > span,
.lane-track > span {
  position: absolute;
  height: 100%;
  border-left: 1px solid var(--line);
  text-indent: 0.3em;
}

.axis {
  position: sticky;
  top: 0;
  z-index: 5;
  flex: none;
  height: var(--axis);
  border-bottom: 1px solid var(--line);
  background: var(--surface-sunken);
  font-size: 0.88em;
  line-height: var(--axis);
}

.axis > .lane-label {
  justify-content: space-between;
  background: inherit;
}
</style>
