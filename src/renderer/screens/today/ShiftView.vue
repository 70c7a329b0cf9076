<script setup lang="ts">
import { CheckCheck } from '@lucide/vue'
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { toggleDone } from '../../../shared/operations/quick-marks.ts'
import { hasLeft } from '../../../shared/timeline/trip.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { describeCallsAhead } from '../../components/calls/words.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { t } from '../../i18n.ts'
import PlanTimeline from '../../components/timeline/PlanTimeline.vue'
import { useLink } from '../../stores/link.ts'
import CoverCards from './CoverCards.vue'
import DayLog from './DayLog.vue'
import FindToday, { type Found } from './FindToday.vue'
import LiveMap from './live/LiveMap.vue'
import MarkDialog from './MarkDialog.vue'
import NextHour from './NextHour.vue'
import RobotBoard from './RobotBoard.vue'
import ShiftNotices from './ShiftNotices.vue'
import type { Shift } from './store.ts'
import { DONE_KEY, useQuickMarks } from './use-quick-marks.ts'

const SIDES = ['robots', 'next', 'log'] as const

const { shift } = defineProps<{ shift: Shift; wall: boolean }>()
defineEmits<{ replan: [] }>()

const link = useLink()
const timeline = useTemplateRef('timeline')
const view = ref<'timeline' | 'map'>('timeline')
const side = ref<(typeof SIDES)[number]>('robots')
const selected = ref<string>()
const selectedRobot = ref<string>()
const found = shallowRef<Found>()
const marking = ref<string>()

const liveSite = computed(() => {
  const { site } = shift.day.scenario
  return link.isHere && site?.locations.length ? site : undefined
})
const sideTitle = computed(() =>
  side.value === 'robots' && link.isHere ? t('linkView.sensed.board') : t(`today.${side.value}.title`),
)
const callsAhead = computed(() => describeCallsAhead(shift.day, shift.evaluation, shift.now))
const marks = computed(() => new Map([...shift.standing].map(([task, { status }]) => [task, status])))
const evaluation = computed(() => shift.evaluation)
const inUseFirst = computed(() => {
  const unused = ({ modules }: Timeline) => Number(modules.length === 0)
  return { ...evaluation.value, robots: evaluation.value.robots.toSorted((a, b) => unused(a) - unused(b)) }
})
const tripFor = (task?: string) =>
  shift.evaluation.robots
    .flatMap(({ trips }) => trips)
    .find(({ jobs }) => jobs.some(({ id, attemptOf }) => id === task && !attemptOf))
const selectedTrip = computed(() => tripFor(selected.value))
const tripToMark = computed(() => tripFor(marking.value))

// The key marks the trip whose button has the focus, or else the one that is selected in the timeline.
const { due, markDue, markTrip } = useQuickMarks(
  () => shift,
  (element) =>
    tripFor(element.closest<HTMLElement>('.trip-button')?.dataset.task) ??
    (timeline.value ? selectedTrip.value : undefined),
)

function show(result: Found): void {
  found.value = { ...result }
  selected.value = result.task
  selectedRobot.value = result.task === undefined ? result.robot : undefined
  // After the search field has taken the focus back.
  setTimeout(() => timeline.value?.scroller?.focus())
}

function markSelected({ target }: Event): void {
  if (target instanceof Element && !target.closest('button')) marking.value = selected.value
}
</script>

<template>
  <div class="notices row">
    <slot />
    <ShiftNotices :shift @replan="$emit('replan')" @show-log="side = 'log'" />
  </div>
  <CoverCards :shift />
  <p v-if="callsAhead" class="calls-ahead muted">{{ callsAhead }}</p>
  <div class="columns" :class="{ wall, crowded: shift.day.robots.length > 10 }">
    <div class="chart">
      <div class="tools row">
        <ElRadioGroup v-if="liveSite" v-model="view" size="small" :aria-label="t('today.views')">
          <ElRadioButton value="timeline">{{ t('today.timeline') }}</ElRadioButton>
          <ElRadioButton value="map">{{ t('linkView.sensed.map') }}</ElRadioButton>
        </ElRadioGroup>
        <FindToday :day="shift.day" :evaluation @find="show" />
        <!-- While trips are being sent, one with no mark has not been done. -->
        <ElButton
          v-if="!link.isSendingHere"
          class="all-done"
          size="small"
          :disabled="due.length === 0"
          @click="markDue"
        >
          <CheckCheck aria-hidden="true" />{{ t('today.quick.all') }}
        </ElButton>
      </div>
      <LiveMap v-if="liveSite && view === 'map'" :day="shift.day" :site="liveSite" :selected="found?.robot" />
      <PlanTimeline
        v-else
        ref="timeline"
        v-model:selected="selected"
        v-model:selected-robot="selectedRobot"
        :day="shift.day"
        :evaluation="inUseFirst"
        :now="shift.now"
        :marks
        :large="wall"
        @dblclick="markSelected"
        @keydown.enter="markSelected"
      >
        <template #toolbar>
          <template v-if="selectedTrip">
            <ElButton
              v-if="hasLeft(selectedTrip, shift.now)"
              size="small"
              :title="t('today.quick.keyHint', { key: DONE_KEY })"
              :aria-keyshortcuts="DONE_KEY"
              @click="markTrip(selectedTrip)"
            >
              {{
                t(
                  toggleDone(selectedTrip, shift.standing).status === 'done'
                    ? 'today.quick.trip'
                    : 'today.quick.undo',
                )
              }}
              <kbd aria-hidden="true">{{ DONE_KEY }}</kbd>
            </ElButton>
            <ElButton size="small" type="primary" plain @click="marking = selected">
              {{ t('today.mark.button') }}
            </ElButton>
          </template>
        </template>
      </PlanTimeline>
    </div>
    <PanelCard :title="sideTitle" fill flush>
      <template #actions>
        <ElRadioGroup v-model="side" size="small" :aria-label="t('today.side')">
          <ElRadioButton v-for="value in SIDES" :key="value" :value>
            {{ t(`today.${value}.tab`) }}
          </ElRadioButton>
        </ElRadioGroup>
      </template>
      <RobotBoard v-if="side === 'robots'" :shift :wall :found @mark="marking = selected = $event" />
      <NextHour v-else-if="side === 'next'" :shift @mark="marking = selected = $event" />
      <DayLog v-else :shift />
    </PanelCard>
  </div>
  <MarkDialog
    v-if="marking && tripToMark"
    :shift
    :trip="tripToMark"
    :task="marking"
    @close="marking = undefined"
  />
</template>

<style scoped>
.calls-ahead {
  flex: none;
  margin-block: calc(-0.5 * var(--gap));
}

.notices {
  align-items: stretch;
}

.notices:not(:has(*)) {
  display: none;
}

.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 27em;
  gap: var(--gap);
  min-height: 18rem;
}

@media (min-width: 1800px) {
  .columns.wall.crowded {
    grid-template-columns: minmax(0, 1fr) 46em;
  }
}

.chart {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.tools {
  min-height: 2.5rem;
  padding: 0.25rem 0.5rem;
  border-bottom: 1px solid var(--line);
}

.all-done {
  margin-left: auto;
}

kbd {
  margin-left: 0.5em;
  padding: 0 0.3em;
  border: 1px solid;
  border-radius: 0.2em;
  font: inherit;
}

/* The timeline enlarges itself, from the size that it has on a desk. */
.wall .chart {
  --text-s: 0.75rem;
  --text-m: 0.8125rem;

  font-size: var(--text-m);
}
</style>
