<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import { whatMoved } from '../../../shared/planning/differences.ts'
import type {
  Differences,
  SetUpChange,
  TripChange,
  TripPlacement,
} from '../../../shared/planning/differences.ts'
import { formatList } from '../common/format.ts'
import { t, textFor } from '../../i18n.ts'
import { moduleLabel } from './words.ts'

const PAGE = 60

const { day, differences, beforeDay } = defineProps<{
  day: Day
  differences: Differences
  /** Names what only the earlier plan knew. */
  beforeDay?: Day
}>()

function labelIn(index: 'jobById' | 'robotById' | 'stationById', id?: string): string {
  if (id === undefined) return ''
  return (day[index].get(id) ?? beforeDay?.[index].get(id))?.label ?? id
}

function placed(at: TripPlacement | undefined, withTrip: boolean): string {
  if (!at) return ''
  const { robot, start, drop, trip } = at
  return [
    labelIn('robotById', robot),
    drop ? `${start} → ${drop}` : start,
    ...(trip && withTrip ? [t('planView.differences.sharing', { n: trip.length - 1 })] : []),
  ].join(' · ')
}

const named = (modules: string[]): string => formatList(modules.map((id) => moduleLabel(day, { id })))

function tripRow({ kind, task, from, to }: TripChange) {
  const change = kind !== 'moved' ? kind : whatMoved(from, to)
  // Who shares the trip is said only where nothing else differs.
  const withTrip = change === 'trip'
  return { what: labelIn('jobById', task), change, from: placed(from, withTrip), to: placed(to, withTrip) }
}

function* setUpRows({ robot, station, mount, takeOff }: SetUpChange) {
  const what = labelIn('robotById', robot)
  if (station)
    yield {
      what,
      change: 'station',
      from: labelIn('stationById', station.from),
      to: labelIn('stationById', station.to),
    }
  if (mount.length || takeOff.length)
    yield { what, change: 'modules', from: named(takeOff), to: named(mount) }
}

const rows = computed(() => [
  ...differences.setUp.flatMap((change) => [...setUpRows(change)]),
  ...differences.trips.map(tripRow),
])
const shown = ref(PAGE)
</script>

<template>
  <p v-if="rows.length === 0" class="note muted">{{ t('planView.differences.none') }}</p>
  <div v-else>
    <table class="data-table">
      <thead>
        <tr>
          <th v-for="key in ['what', 'change', 'from', 'to']" :key>{{ t(`planView.differences.${key}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ what, change, from, to }, index) in rows.slice(0, shown)" :key="index">
          <th scope="row">{{ what }}</th>
          <td class="kind muted">{{ textFor(`planView.differences.kinds.${change}`) }}</td>
          <td>{{ from || '–' }}</td>
          <td>{{ to || '–' }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length > shown" class="note">
      <ElButton link type="primary" @click="shown += 4 * PAGE">
        {{ t('common.showMore', { count: rows.length - shown }) }}
      </ElButton>
    </p>
  </div>
</template>

<style scoped>
.kind {
  white-space: nowrap;
}

.note {
  padding: var(--gap-s) var(--gap);
}
</style>
