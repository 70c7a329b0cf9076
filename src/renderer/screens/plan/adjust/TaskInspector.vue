<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { Message } from '../../../../shared/messages/index.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Job } from '../../../../shared/model/jobs.ts'
import type { Evaluation } from '../../../../shared/timeline/evaluate.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { taskStarts } from '../../../../shared/model/planned-trips.ts'
import { placementsOf } from '../../../../shared/planning/differences.ts'
import { attempt } from '../../../../shared/cells/codec.ts'
import { readClock } from '../../../../shared/cells/times.ts'
import { formatDuration, formatMessage } from '../../../components/common/format.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import TripVisits from '../../../components/plan/TripVisits.vue'
import WhyThisRobot from '../../../components/plan/WhyThisRobot.vue'
import { robotLabel } from '../../../components/plan/words.ts'
import { locate } from '../../../components/timeline/rows.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useSelection } from '../selection-store.ts'
import ChargeFacts from './ChargeFacts.vue'
import PinButton from './PinButton.vue'

const { day, plan, evaluation, job } = defineProps<{
  day: Day
  plan: Plan
  evaluation: Evaluation
  job: Job
}>()
const choice = useChoiceStore()
const selection = useSelection()

const placement = computed(() => {
  const robots = (choice.shown ?? plan).robots.filter(({ trips }) =>
    taskStarts(trips).some(({ task }) => task === job.id),
  )
  return placementsOf({ robots }).get(job.id)
})
const place = computed(() => locate(evaluation.robots, job.id))
const trip = computed(() => place.value?.trip)
const charge = computed(() => place.value && evaluation.robots[place.value.row].charge)
const between = (from: number, to: number): string => `${day.clock.time(from)}–${day.clock.time(to)}`

const startText = ref('')
const startError = ref<Message>()

function retime(): void {
  const { value: time, problem } = attempt(() => readClock(startText.value.trim()))
  startError.value = problem
  if (problem || !placement.value) return
  choice.move({ task: job.id, robot: placement.value.robot, start: day.clock.minute(time) })
  // Inside a trip, the task gets the nearest start that its other visits allow.
  startText.value = placement.value.start
}

watch(
  placement,
  () => {
    startText.value = placement.value?.start ?? ''
    startError.value = undefined
  },
  { immediate: true },
)
</script>

<template>
  <div>
    <PinButton v-if="placement" :ids="[job.id]" kind="tasks" />
    <h3>{{ job.label }}</h3>
    <ModuleTag :id="day.modules[job.module].id" :modules="day.scenario.modules" />
  </div>
  <dl class="facts">
    <dt>{{ t('planView.robot') }}</dt>
    <dd v-if="placement">
      <ElButton link type="primary" @click="selection.selectRobot(placement.robot)">
        {{ robotLabel(day, placement.robot) }}
      </ElButton>
    </dd>
    <dd v-else>{{ t('plan.adjust.leftOut') }}</dd>
    <dt>{{ t('plan.adjust.start') }}</dt>
    <dd class="row">
      <ElInput
        v-if="placement"
        v-model="startText"
        size="small"
        :aria-label="t('plan.adjust.start')"
        :aria-invalid="!!startError"
        @change="retime"
      />
      <span class="muted">{{ t('plan.adjust.window', { window: between(job.earliest, job.latest) }) }}</span>
      <span v-if="startError" class="error" role="alert">{{ formatMessage(startError) }}</span>
    </dd>
    <template v-if="trip">
      <dt>{{ t('plan.adjust.away') }}</dt>
      <dd>
        {{ between(trip.leaves, trip.returns) }} ·
        {{ t('plan.adjust.ofWork', { time: formatDuration(trip.workload) }) }}
      </dd>
      <ChargeFacts v-if="charge" :day :charge :trip />
    </template>
  </dl>
  <div v-if="trip && trip.visits.length > 1" class="visits part">
    <PinButton v-if="trip.jobs.length > 1" :ids="trip.jobs.map(({ id }) => id)" kind="tasks" />
    <h3>{{ t('plan.adjust.trip', { n: trip.jobs.length }) }}</h3>
    <TripVisits :day :trip :selected="job.id" @select="selection.selectTask" />
  </div>
  <WhyThisRobot :day :plan :task="job.id" :paused="!!choice.preview" class="part" @apply="choice.apply">
    <template #heading
      ><h3>{{ t('plan.whyNot.title') }}</h3></template
    >
  </WhyThisRobot>
</template>

<style scoped>
.el-input {
  width: 3.75rem;
}

.part {
  padding-top: var(--gap-s);
  border-top: 1px solid var(--line);
}

.visits h3 {
  margin-bottom: 0.375rem;
}

.error {
  color: var(--bad);
}
</style>
