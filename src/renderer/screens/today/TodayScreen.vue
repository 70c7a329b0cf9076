<script setup lang="ts">
import {
  BellRing,
  CalendarClock,
  CircleAlert,
  CircleCheck,
  Maximize,
  Minimize,
  Shuffle,
  X,
} from '@lucide/vue'
import { ElButton, ElSkeleton } from 'element-plus'
import { computed, onUnmounted, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { momentAt } from '../../../shared/model/instants.ts'
import { combined, type Disruption } from '../../../shared/operations/disruption.ts'
import { fullScreen, setFullScreen } from '../../api/host.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { notify } from '../../components/common/feedback.ts'
import { formatDate, formatInstant } from '../../components/common/format.ts'
import IconButton from '../../components/common/IconButton.vue'
import NoScenario from '../../components/common/NoScenario.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import ExportMenu from '../../components/hand-over/ExportMenu.vue'
import LinkStatus from '../../components/link/LinkStatus.vue'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import CallDialog from './CallDialog.vue'
import LinkAlerts from './live/LinkAlerts.vue'
import ReplanDialog from './ReplanDialog.vue'
import ReviewDialog from './ReviewDialog.vue'
import ShiftView from './ShiftView.vue'
import { pendingIn, useToday } from './store.ts'

const workspace = useWorkspace()
const today = useToday()
const link = useLink()
const router = useRouter()
/** A disruption is an alert's, with what the marks already say. Its re-plan is under review. */
const dialog = shallowRef<'call' | 'replan' | Disruption>()
/** What this window has just dispatched. The shift may show it only a moment later. */
const justSent = shallowRef<Dispatch>()

const shift = computed(() => today.shift)
const canChange = computed(() => (shift.value?.day.modules.length ?? 0) > 0)

const subtitle = computed(() => {
  if (!shift.value) return formatDate(today.date)
  const { date, operator, dispatchedAt, scenario, sequence } = shift.value.dispatch
  const sent = momentAt(scenario, dispatchedAt)
  const time = shift.value.day.clock.time(sent.minute)
  const when = sent.date === date ? time : formatInstant(dispatchedAt, scenario.timeZone)
  return t(sequence > 1 ? 'today.updated' : 'today.dispatched', { date: formatDate(date), when, operator })
})

function onDispatched(dispatch: Dispatch): void {
  dialog.value = undefined
  if (link.isSendingHere) notify(t(link.isPaused ? 'linkView.dispatchedPaused' : 'linkView.dispatched'))
  else justSent.value = dispatch
  void today.load()
}

function planToday(): void {
  workspace.date = today.date
  void router.push({ name: 'plan' })
}

watch([() => workspace.scenarioId, () => shift.value?.dispatch.date], () => {
  dialog.value = undefined
  justSent.value = undefined
})
onUnmounted(() => setFullScreen(false))
</script>

<template>
  <NoScenario v-if="!workspace.scenarioId" />
  <ScreenLayout v-else :title="t('nav.today')" :subtitle :class="{ 'on-wall': fullScreen }">
    <template #actions>
      <LinkStatus v-if="fullScreen" />
      <template v-if="shift">
        <time class="clock">{{ shift.day.clock.time(shift.now) }}</time>
        <ElButton type="primary" :disabled="!canChange" @click="dialog = 'call'">
          <BellRing aria-hidden="true" />{{ t('today.call.title') }}
        </ElButton>
        <ElButton :disabled="!canChange" @click="dialog = 'replan'">
          <Shuffle aria-hidden="true" />{{ t('today.replan.open') }}
        </ElButton>
        <ExportMenu v-if="!fullScreen" :dispatch="shift.dispatch" />
      </template>
      <IconButton
        :icon="fullScreen ? Minimize : Maximize"
        :label="t(fullScreen ? 'today.leaveFullScreen' : 'today.fullScreen')"
        @click="setFullScreen(!fullScreen)"
      />
    </template>

    <LinkAlerts v-if="link.isHere" @replan="dialog = shift && combined(pendingIn(shift), $event)" />
    <ShiftView v-if="shift" :key="shift.dispatch.date" :shift :wall="fullScreen" @replan="dialog = 'replan'">
      <div v-if="justSent && justSent.sequence <= shift.dispatch.sequence" class="sent">
        <CircleCheck aria-hidden="true" />
        <span role="status">{{ t('today.handOver') }}</span>
        <ExportMenu :dispatch="justSent" changes-only size="small" />
        <IconButton :icon="X" :label="t('common.close')" size="small" @click="justSent = undefined" />
      </div>
    </ShiftView>
    <ElSkeleton
      v-else-if="today.state === 'loading'"
      :rows="8"
      animated
      :aria-label="t('common.loading')"
      role="status"
    />
    <EmptyState v-else-if="today.state === 'failed'" :icon="CircleAlert" :title="t('today.failed')">
      <ElButton type="primary" @click="today.load">{{ t('common.retry') }}</ElButton>
    </EmptyState>
    <EmptyState v-else :icon="CalendarClock" :title="t('today.empty.title')" :text="t('today.empty.text')">
      <ElButton type="primary" @click="planToday">{{ t('today.empty.action') }}</ElButton>
    </EmptyState>

    <ReviewDialog
      v-if="shift && typeof dialog === 'object'"
      :shift
      :disruption="dialog"
      @back="dialog = undefined"
      @close="dialog = undefined"
      @dispatched="onDispatched"
    />
    <component
      :is="dialog === 'call' ? CallDialog : ReplanDialog"
      v-else-if="shift && dialog"
      :shift
      @close="dialog = undefined"
      @dispatched="onDispatched"
    />
  </ScreenLayout>
</template>

<style scoped>
.clock {
  margin-right: 0.5rem;
  font-size: var(--text-xl);
  font-weight: 600;
  line-height: 1;
}

.sent {
  display: flex;
  flex: 1 1 auto;
  align-items: center;
  gap: 0.5rem;
  padding: 0.25rem 0.25rem 0.25rem var(--gap);
  border-radius: var(--radius);
  background: var(--good-soft);
}

.sent > svg {
  color: var(--good);
}

.sent > [role='status'] {
  flex: 1;
}

/* Covers the navigation, with type that grows with the screen and reads across a room. */
.on-wall {
  --text-m: max(1rem, 1.05vw);
  --text-s: calc(0.85 * var(--text-m));
  --text-xl: calc(1.6 * var(--text-m));

  position: fixed;
  inset: 0;
  z-index: 20;
  font-size: var(--text-m);
}

.on-wall .clock {
  font-size: calc(2.6 * var(--text-m));
}
</style>
