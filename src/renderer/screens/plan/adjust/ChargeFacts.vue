<script setup lang="ts">
// Lines of an inspector's facts: what the plan expects of a battery, through the day or on one trip.
import { computed } from 'vue'
import { DAY } from '../../../../shared/model/clock.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Charge } from '../../../../shared/timeline/battery.ts'
import type { Trip } from '../../../../shared/timeline/trip.ts'
import { formatCharge } from '../../../components/plan/words.ts'
import { t } from '../../../i18n.ts'

const { day, charge, trip } = defineProps<{ day: Day; charge: Charge; trip?: Trip }>()

function line(words: string, percent: number, least: number) {
  const short = Math.ceil(least - percent)
  const limit = { least: formatCharge(least), short }
  return { words, warning: short > 0 ? t('plan.adjust.charge.short', limit) : undefined }
}

const lines = computed(() => {
  const { floorPercent, endPercent } = charge.battery
  if (trip) {
    const [out, back] = [charge.percentAt(trip.leaves), charge.percentAt(trip.returns)]
    const words = t('plan.adjust.charge.onTrip', { out: formatCharge(out), back: formatCharge(back) })
    return [line(words, back, floorPercent)]
  }
  const [{ at, percent }, atEnd] = [charge.lowest(), charge.percentAt(DAY)]
  const lowest = { percent: formatCharge(percent), time: day.clock.time(at) }
  return [
    line(t('plan.adjust.charge.lowest', lowest), percent, floorPercent),
    line(t('plan.adjust.charge.atEnd', { percent: formatCharge(atEnd) }), atEnd, endPercent),
  ]
})
</script>

<template>
  <dt>{{ t('planView.legend.charge') }}</dt>
  <dd>
    <p v-for="({ words, warning }, place) in lines" :key="place">
      {{ words }} <strong v-if="warning">{{ warning }}</strong>
    </p>
  </dd>
</template>

<style scoped>
strong {
  display: block;
  color: var(--bad);
}
</style>
