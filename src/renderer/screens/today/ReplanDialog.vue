<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ElButton, ElForm, ElFormItem, ElInputNumber, ElSelectV2 } from 'element-plus'
import { computed, reactive, shallowRef } from 'vue'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { DAY } from '../../../shared/model/clock.ts'
import type { Disruption } from '../../../shared/operations/disruption.ts'
import { tasksAhead } from '../../../shared/operations/marks.ts'
import { robotOutlooks } from '../../../shared/operations/outlook.ts'
import { t } from '../../i18n.ts'
import AddedTask from './AddedTask.vue'
import ClockInput from './ClockInput.vue'
import { blankTask, disruptionOf, formFor } from './disruption-form.ts'
import PlaceSelect from './PlaceSelect.vue'
import ReviewDialog from './ReviewDialog.vue'
import type { Shift } from './store.ts'
import FormDialog from '../../components/common/FormDialog.vue'
import { robotLabel } from '../../components/plan/words.ts'
import { taskLabel } from '../../components/running-day/words.ts'

const USUAL_DELAY = 10

const { shift } = defineProps<{ shift: Shift }>()
const emit = defineEmits<{ close: []; dispatched: [Dispatch] }>()

const form = reactive(formFor(shift))
const disruption = computed(() => disruptionOf(form, shift))
const underReview = shallowRef<Disruption>()

const robots = computed(() =>
  robotOutlooks(shift.evaluation, shift.now, shift.dispatch.amendments).map(
    ({ timeline: { robot }, activity }) => ({
      value: robot.id,
      label: robot.label,
      down: activity.kind === 'down',
      hasBattery: robot.battery !== undefined,
      hasLoads: activity.kind === 'trip' && !!activity.state?.onBoard.length,
    }),
  ),
)
const withBattery = computed(() => robots.value.filter(({ hasBattery }) => hasBattery))
const downWithLoads = computed(() =>
  robots.value.filter(({ hasLoads, value }) => hasLoads && form.down.includes(value)),
)
const restorable = computed(() =>
  robots.value.filter(({ down, value }) => down && !form.down.includes(value)),
)

const tasks = computed(() =>
  shift.evaluation.robots
    .flatMap(({ robot, trips }) =>
      trips.flatMap((trip) => {
        const ahead = tasksAhead(shift.day, trip, shift.standing, shift.now)
        const firsts = trip.visits.filter(({ job, step }) => step.kind !== 'dropOff' && !job.attemptOf)
        return firsts.map(({ job, start }) => ({
          value: job.id,
          label: `${shift.day.clock.time(start)} ${job.label} · ${robot.label}`,
          start,
          isAhead: ahead.includes(job.id),
        }))
      }),
    )
    .sort((a, b) => a.start - b.start),
)
const departed = computed(() => tasks.value.filter(({ isAhead }) => !isAhead).reverse())
const toCome = computed(() => [
  ...tasks.value.filter(({ isAhead }) => isAhead),
  ...(shift.dispatch.plan.unassigned ?? []).map(({ task }) => ({
    value: task,
    label: taskLabel(shift.day, task),
  })),
])

const lateTasks = computed({
  get: () => form.late.map(({ task }) => task),
  set(tasks) {
    form.late = tasks.map(
      (task) => form.late.find((late) => late.task === task) ?? { task, minutes: USUAL_DELAY },
    )
  },
})

const readRobots = computed({
  get: () => form.charges.map(({ robot }) => robot),
  set(robots) {
    form.charges = robots.map((robot) => form.charges.find((charge) => charge.robot === robot) ?? { robot })
  },
})

const pickMany = computed(() => ({
  multiple: true,
  filterable: true,
  reserveKeyword: false,
  placeholder: t('today.replan.none'),
}))
</script>

<template>
  <ReviewDialog
    v-if="underReview"
    :shift
    :disruption="underReview"
    @back="underReview = undefined"
    @close="emit('close')"
    @dispatched="emit('dispatched', $event)"
  />
  <FormDialog v-else :title="t('today.replan.title')" width="54rem" @close="emit('close')">
    <p class="muted">{{ t('today.replan.intro') }}</p>
    <ElForm class="stack" label-position="top" @submit.prevent>
      <div class="pair">
        <ElFormItem :label="t('today.replan.down')">
          <ElSelectV2 v-model="form.down" :options="robots" v-bind="pickMany" />
        </ElFormItem>
        <ClockInput
          v-model="form.until"
          :label="t('today.replan.until')"
          :placeholder="t('today.replan.restOfDay')"
        />
        <ElFormItem
          v-for="{ value, label } in downWithLoads"
          :key="value"
          class="wide"
          :label="t('underWay.replan.placeOf', { robot: label })"
        >
          <PlaceSelect
            :model-value="form.places.get(value)"
            :day="shift.day"
            :placeholder="t('underWay.replan.asPlanned')"
            @update:model-value="form.places.set(value, $event)"
          />
        </ElFormItem>
        <ElFormItem v-if="restorable.length" class="wide" :label="t('today.replan.restored')">
          <ElSelectV2 v-model="form.restored" :options="restorable" v-bind="pickMany" />
        </ElFormItem>
        <ElFormItem :label="t('today.replan.late')">
          <ElSelectV2 v-model="lateTasks" :options="departed" v-bind="pickMany" />
        </ElFormItem>
        <div class="stack">
          <ElFormItem
            v-for="late in form.late"
            :key="late.task"
            :label="t('today.replan.lateBy', { task: taskLabel(shift.day, late.task) })"
          >
            <ElInputNumber
              v-model="late.minutes"
              :min="1"
              :max="DAY"
              :precision="0"
              controls-position="right"
            />
          </ElFormItem>
        </div>
        <ElFormItem :label="t('today.replan.cancel')">
          <ElSelectV2 v-model="form.cancel" :options="toCome" v-bind="pickMany" />
        </ElFormItem>
        <ElFormItem :label="t('today.replan.failed')">
          <ElSelectV2 v-model="form.failed" :options="departed" v-bind="pickMany" />
        </ElFormItem>
        <template v-if="withBattery.length">
          <ElFormItem :label="t('underWay.replan.charges')">
            <ElSelectV2 v-model="readRobots" :options="withBattery" v-bind="pickMany" />
          </ElFormItem>
          <div class="stack">
            <ElFormItem
              v-for="charge in form.charges"
              :key="charge.robot"
              :label="t('underWay.replan.chargeOf', { robot: robotLabel(shift.day, charge.robot) })"
            >
              <ElInputNumber
                v-model="charge.percent"
                :min="0"
                :max="100"
                :precision="0"
                controls-position="right"
              />
            </ElFormItem>
          </div>
        </template>
      </div>
      <AddedTask
        v-for="(_, index) in form.add"
        :key="index"
        v-model="form.add[index]"
        :day="shift.day"
        @remove="form.add.splice(index, 1)"
      />
      <p>
        <ElButton @click="form.add.push(blankTask(shift))">
          <Plus aria-hidden="true" />{{ t('today.replan.addTask') }}
        </ElButton>
      </p>
    </ElForm>
    <template #footer>
      <p v-if="!disruption" class="incomplete muted" role="status">{{ t('today.replan.incomplete') }}</p>
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :disabled="!disruption" @click="underReview = disruption">
        {{ t('today.replan.review') }}
      </ElButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: var(--gap);
}

.wide {
  grid-column: span 2;
}

.incomplete {
  align-self: center;
  margin-right: auto;
}
</style>
