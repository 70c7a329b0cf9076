<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { Message } from '../../../../shared/messages/index.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Job } from '../../../../shared/model/jobs.ts'
import type { Evaluation } from '../../../../shared/model/evaluate.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { taskStarts } from '../../../../shared/model/planned-trips.ts'
import { placementsOf } from '../../../../shared/planning/differences.ts'
import { attempt } from '../../../../shared/cells/codec.ts'
import { readClock } from '../../../../shared/cells/times.ts'
import { formatDuration, formatMessage } from '../../../components/common/format.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useSelection } from '../selection-store.ts'
import PinButton from './PinButton.vue'
import WhyNot from './WhyNot.vue'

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
const trip = computed(() =>
  evaluation.robots.flatMap(({ trips }) => trips).find((trip) => trip.jobs.includes(job)),
)
const between = (from: number, to: number): string => `${day.clock.time(from)}–${day.clock.time(to)}`

const startText = ref('')
const startError = ref<Message>()

function retime(): void {
  const { value: time, problem } = attempt(() => readClock(startText.value.trim()))
  startError.value = problem
  if (problem || !placement.value) return
  choice.move({ task: job.id, robot: placement.value.robot, start: day.clock.minute(time) })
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
    <PinButton v-if="placement" :id="job.id" kind="tasks" />
    <h3>{{ job.label }}</h3>
    <ModuleTag :id="day.modules[job.module].id" :modules="day.scenario.modules" />
  </div>
  <dl class="facts">
    <dt>{{ t('planView.robot') }}</dt>
    <dd v-if="placement">
      <ElButton link type="primary" @click="selection.selectRobot(placement.robot)">
        {{ day.robotById.get(placement.robot)?.label }}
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
      <dd>{{ between(trip.leaves, trip.returns) }} · {{ formatDuration(trip.option.workload) }}</dd>
    </template>
  </dl>
  <WhyNot :day :plan :task="job.id" />
</template>

<style scoped>
.el-input {
  width: 3.75rem;
}

.error {
  color: var(--bad);
}
</style>
