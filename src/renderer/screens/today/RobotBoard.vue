<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Job } from '../../../shared/model/jobs.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import { robotOutlooks, type Activity, type RobotOutlook } from '../../../shared/operations/outlook.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { formatCharge, moduleLabel } from '../../components/plan/words.ts'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import SensedLine from './live/SensedLine.vue'
import type { Shift } from './store.ts'
import TripButton from './TripButton.vue'

/** `found` is a robot to bring into view. */
const { shift, wall, found } = defineProps<{ shift: Shift; wall: boolean; found?: { robot: string } }>()
defineEmits<{ mark: [task: string] }>()

const link = useLink()
const time = (minute: number) => shift.day.clock.time(minute)

function withLateTrip(outlook: RobotOutlook): RobotOutlook {
  const trip = shift.lateBack.get(outlook.timeline.robot.id)
  return trip ? { ...outlook, activity: { kind: 'trip', trip } } : outlook
}

/** Nobody scrolls a wall screen, so there the busy come first. At a desk, rows should not move under the pointer. */
function rankOf({ activity: { kind }, timeline, next }: RobotOutlook): number {
  if (!wall) return Number(timeline.modules.length === 0)
  if (kind === 'down') return -2
  return kind === 'trip' ? -1 : (next?.leaves ?? DAY)
}

const outlooks = computed(() =>
  robotOutlooks(shift.evaluation, shift.now, {
    ...shift.dispatch.amendments,
    carriedOver: shift.carriedOver,
  })
    .map(withLateTrip)
    .sort((a, b) => rankOf(a) - rankOf(b)),
)

/** The task that a robot is at or heading for; on its way back the last, and on a trip that is late back the one that is late. */
function jobInHand({ trip, state }: Extract<Activity, { kind: 'trip' }>): Job {
  const late = !state && trip.jobs.find(({ id }) => shift.standing.get(id)?.status === 'late')
  return late || (state?.visit?.job ?? lastToMark(trip))
}

const lastToMark = ({ visits, jobs }: Trip): Job =>
  visits.findLast(({ job }) => !job.attemptOf)?.job ?? jobs[0]

/** A failed attempt takes no more marks, so its trip is opened at another task. */
function jobToMark(activity: Extract<Activity, { kind: 'trip' }>): Job {
  const job = jobInHand(activity)
  return job.attemptOf ? lastToMark(activity.trip) : job
}

/** Nothing for a trip that is not on the map. */
function describeWhere({ activity }: RobotOutlook): string {
  const { kind, to, visit, onBoard = [] } = (activity.kind === 'trip' && activity.state) || {}
  if (to === undefined || (kind !== 'travel' && kind !== 'wait' && kind !== 'work')) return ''
  const where = visit
    ? t(`underWay.board.${kind}`, { place: placeLabel(shift.day, to) })
    : t('underWay.board.home')
  return onBoard.length ? `${where} · ${t('underWay.board.loads', { n: onBoard.length })}` : where
}

function describeRest({ activity, timeline }: RobotOutlook): string {
  if (activity.kind === 'trip') return ''
  if (activity.kind === 'docked') return t('today.robots.docked', { station: timeline.station.label })
  if (activity.kind === 'stillOut') return t('soFar.stillOut', { until: time(activity.until) })
  if (activity.kind === 'refit')
    return t('underWay.board.refit', {
      module: moduleLabel(shift.day, { id: activity.module }),
      until: time(activity.until),
    })
  if (activity.until === undefined) return t(`today.robots.${activity.kind}`)
  return t(`today.robots.${activity.kind}Until`, { until: time(activity.until) })
}

const board = useTemplateRef('board')
watch(
  () => found,
  () =>
    found &&
    board.value
      ?.querySelector(`[data-robot="${CSS.escape(found.robot)}"]`)
      ?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <ul ref="board" class="board plain-list">
    <li
      v-for="outlook in outlooks"
      :key="outlook.timeline.robot.id"
      :class="outlook.activity.kind"
      :data-robot="outlook.timeline.robot.id"
    >
      <div class="name row">
        <strong class="truncate" :title="outlook.timeline.robot.label">{{
          outlook.timeline.robot.label
        }}</strong>
        <span v-if="outlook.charge !== undefined" class="charge label muted">
          {{ t('underWay.board.charge', { percent: formatCharge(Math.max(0, outlook.charge)) }) }}
        </span>
      </div>
      <SensedLine v-if="link.isHere" :day="shift.day" :robot="outlook.timeline.robot.id" />
      <span class="label muted">{{ t(link.isHere ? 'linkView.sensed.planned' : 'today.robots.now') }}</span>
      <TripButton
        v-if="outlook.activity.kind === 'trip'"
        :shift
        :trip="outlook.activity.trip"
        :job="jobInHand(outlook.activity)"
        :when="t('today.robots.back', { time: time(outlook.activity.trip.returns) })"
        @click="$emit('mark', jobToMark(outlook.activity).id)"
      />
      <span v-else class="rest truncate">{{ describeRest(outlook) }}</span>
      <span v-if="describeWhere(outlook)" class="where label muted truncate">{{
        describeWhere(outlook)
      }}</span>
      <span class="label muted">{{ t('today.robots.next') }}</span>
      <TripButton
        v-if="outlook.next"
        :shift
        :trip="outlook.next"
        :job="outlook.next.jobs[0]"
        :when="t('today.robots.leaves', { time: time(outlook.next.leaves) })"
        @click="$emit('mark', outlook.next.jobs[0].id)"
      />
      <span v-else class="muted">{{ t('today.robots.nothingMore') }}</span>
    </li>
  </ul>
</template>

<style scoped>
.board {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 22em), 1fr));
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
  flex-wrap: nowrap;
}

.charge {
  margin-left: auto;
  white-space: nowrap;
}

.where {
  grid-column: 2;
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
