<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref } from 'vue'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { describeCallsAhead } from '../../components/calls/words.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { t } from '../../i18n.ts'
import PlanTimeline from '../../components/timeline/PlanTimeline.vue'
import CoverCards from './CoverCards.vue'
import DayLog from './DayLog.vue'
import MarkDialog from './MarkDialog.vue'
import RobotBoard from './RobotBoard.vue'
import ShiftNotices from './ShiftNotices.vue'
import type { Shift } from './store.ts'

const { shift } = defineProps<{ shift: Shift; wall: boolean }>()
defineEmits<{ replan: [] }>()

const side = ref<'robots' | 'log'>('robots')
const selected = ref<string>()
const marking = ref<string>()

const callsAhead = computed(() => describeCallsAhead(shift.day, shift.evaluation, shift.now))
const marks = computed(() => new Map([...shift.standing].map(([task, { status }]) => [task, status])))
const inUseFirst = computed(() => {
  const unused = ({ modules }: Timeline) => Number(modules.length === 0)
  return { ...shift.evaluation, robots: shift.evaluation.robots.toSorted((a, b) => unused(a) - unused(b)) }
})
const tripFor = (task?: string) =>
  shift.evaluation.robots
    .flatMap(({ trips }) => trips)
    .find(({ jobs }) => jobs.some(({ id, attemptOf }) => id === task && !attemptOf))
const tripToMark = computed(() => tripFor(marking.value))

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
    <div class="chart" @dblclick="markSelected" @keydown.enter="markSelected">
      <PlanTimeline
        v-model:selected="selected"
        :day="shift.day"
        :evaluation="inUseFirst"
        :now="shift.now"
        :marks
        :large="wall"
      >
        <template #toolbar>
          <ElButton v-if="tripFor(selected)" size="small" type="primary" plain @click="marking = selected">
            {{ t('today.mark.button') }}
          </ElButton>
        </template>
      </PlanTimeline>
    </div>
    <PanelCard :title="t(`today.${side}.title`)" fill flush>
      <template #actions>
        <ElRadioGroup v-model="side" size="small" :aria-label="t('today.side')">
          <ElRadioButton v-for="value in ['robots', 'log']" :key="value" :value>
            {{ t(`today.${value}.tab`) }}
          </ElRadioButton>
        </ElRadioGroup>
      </template>
      <RobotBoard v-if="side === 'robots'" :shift :wall @mark="marking = selected = $event" />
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
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 24em;
  gap: var(--gap);
  min-height: 18rem;
}

@media (min-width: 1800px) {
  .columns.wall.crowded {
    grid-template-columns: minmax(0, 1fr) 46em;
  }
}

.chart {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

/* The timeline enlarges itself, from the size that it has on a desk. */
.wall .chart {
  --text-s: 0.75rem;
  --text-m: 0.8125rem;

  font-size: var(--text-m);
}
</style>
