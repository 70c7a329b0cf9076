<script setup lang="ts">
// Plays a trip as it is planned, and says what the robot is doing and carrying.
import { Pause, Play } from '@lucide/vue'
import { useRafFn } from '@vueuse/core'
import { ElSlider } from 'element-plus'
import { computed, watch } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import { placeLabel } from '../../../../shared/operations/notices.ts'
import type { RobotState } from '../../../../shared/timeline/segments.ts'
import type { Trip } from '../../../../shared/timeline/trip.ts'
import IconButton from '../../../components/common/IconButton.vue'
import { describeLoads, formatCharge } from '../../../components/plan/words.ts'
import { t } from '../../../i18n.ts'

const MINUTES_A_SECOND = 2

const { day, trip, state } = defineProps<{ day: Day; trip: Trip; state: RobotState }>()
const minute = defineModel<number>({ required: true })

const { isActive, pause, resume } = useRafFn(
  ({ delta }) => {
    if (minute.value >= trip.returns) pause()
    else minute.value = Math.min(trip.returns, minute.value + (MINUTES_A_SECOND * delta) / 1000)
  },
  { immediate: false },
)
watch(() => trip, pause)

function toggle(): void {
  if (isActive.value) return pause()
  if (minute.value >= trip.returns) minute.value = trip.leaves
  resume()
}

function seek(to: number): void {
  pause()
  minute.value = to
}

function activityOf({ kind, visit }: RobotState) {
  if (!visit) return kind === 'travel' ? 'home' : 'docked'
  if (kind === 'work') return visit.step.kind
  return kind === 'wait' ? 'wait' : 'travel'
}

const doing = computed(() => {
  const { visit, to, charge } = state
  const words = { task: visit?.job.label ?? '', place: placeLabel(day, to) }
  const parts = [t(`plan.routes.doing.${activityOf(state)}`, words)]
  if (charge !== undefined) parts.push(t('plan.routes.charge', { percent: formatCharge(charge) }))
  return parts.join(' · ')
})
const onBoard = computed(() =>
  state.onBoard.length ? describeLoads(day, state.onBoard) : t('plan.routes.empty'),
)
</script>

<template>
  <div class="trip-player">
    <IconButton
      :icon="isActive ? Pause : Play"
      :label="t(isActive ? 'plan.routes.pause' : 'plan.routes.play')"
      @click="toggle"
    />
    <strong>{{ day.clock.time(Math.floor(minute)) }}</strong>
    <ElSlider
      :model-value="Math.floor(minute)"
      :min="trip.leaves"
      :max="trip.returns"
      :show-tooltip="false"
      :aria-label="t('plan.routes.time')"
      :format-value-text="(at) => day.clock.time(at)"
      size="small"
      @input="seek(Number($event))"
    />
    <div class="words">
      <p class="truncate" :title="doing">{{ doing }}</p>
      <p class="truncate muted" :title="onBoard">{{ onBoard }}</p>
    </div>
  </div>
</template>

<style scoped>
.trip-player {
  display: grid;
  grid-template-columns: auto 3em minmax(0, 1fr) minmax(0, 2fr);
  align-items: center;
  gap: 0.5rem;
  padding: 0.125rem var(--gap-s);
  border-top: 1px solid var(--line);
}

.words {
  padding-left: var(--gap);
  font-size: var(--text-s);
  line-height: 1.3;
}
</style>
