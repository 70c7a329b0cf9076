<script setup lang="ts">
import { computed } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import { robotOutlooks, type RobotOutlook } from '../../../shared/operations/outlook.ts'
import { t } from '../../i18n.ts'
import type { Shift } from './store.ts'
import TripButton from './TripButton.vue'

const { shift, wall } = defineProps<{ shift: Shift; wall: boolean }>()
defineEmits<{ mark: [task: string] }>()

const time = (minute: number) => shift.day.clock.time(minute)

function withOverdue(outlook: RobotOutlook): RobotOutlook {
  const trip = shift.overdue.get(outlook.robotDay.robot.id)
  return trip ? { ...outlook, activity: { kind: 'trip', trip } } : outlook
}

/** Nobody scrolls a wall screen, so there the busy come first. At a desk, rows should not move under the pointer. */
function rankOf({ activity: { kind }, robotDay, next }: RobotOutlook): number {
  if (!wall) return Number(robotDay.modules.length === 0)
  if (kind === 'down') return -2
  return kind === 'trip' ? -1 : (next?.leaves ?? DAY)
}

const outlooks = computed(() =>
  robotOutlooks(shift.day, shift.evaluation, shift.now, {
    ...shift.dispatch.amendments,
    carriedOver: shift.carriedOver,
  })
    .map(withOverdue)
    .sort((a, b) => rankOf(a) - rankOf(b)),
)

function describeRest({ activity, robotDay }: RobotOutlook): string {
  if (activity.kind === 'trip') return ''
  if (activity.kind === 'docked') return t('today.robots.docked', { station: robotDay.station.label })
  if (activity.kind === 'stillOut') return t('soFar.stillOut', { until: time(activity.until) })
  if (activity.until === undefined) return t(`today.robots.${activity.kind}`)
  return t(`today.robots.${activity.kind}Until`, { until: time(activity.until) })
}
</script>

<template>
  <ul class="board">
    <li v-for="outlook in outlooks" :key="outlook.robotDay.robot.id" :class="outlook.activity.kind">
      <strong class="name truncate" :title="outlook.robotDay.robot.label">
        {{ outlook.robotDay.robot.label }}
      </strong>
      <span class="label muted">{{ t('today.robots.now') }}</span>
      <TripButton
        v-if="outlook.activity.kind === 'trip'"
        :shift
        :trip="outlook.activity.trip"
        :when="t('today.robots.back', { time: time(outlook.activity.trip.returns) })"
        @click="$emit('mark', outlook.activity.trip.job.id)"
      />
      <span v-else class="rest truncate">{{ describeRest(outlook) }}</span>
      <span class="label muted">{{ t('today.robots.next') }}</span>
      <TripButton
        v-if="outlook.next"
        :shift
        :trip="outlook.next"
        :when="t('today.robots.leaves', { time: time(outlook.next.leaves) })"
        @click="$emit('mark', outlook.next.job.id)"
      />
      <span v-else class="muted">{{ t('today.robots.nothingMore') }}</span>
    </li>
  </ul>
</template>

<style scoped>
.board {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 22em), 1fr));
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  column-gap: 0.5rem;
  padding: var(--gap-s) var(--gap);
  border-bottom: 1px solid var(--line);
}

.name {
  grid-column: span 2;
}

.label {
  font-size: var(--text-s);
}

li.trip {
  background: var(--accent-soft);
}

li.down {
  background: var(--bad-soft);
}

li.down .rest {
  color: var(--bad);
  font-weight: 600;
}
</style>
