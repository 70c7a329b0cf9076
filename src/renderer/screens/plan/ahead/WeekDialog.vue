<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { sum } from '../../../../shared/collections.ts'
import { DayClock } from '../../../../shared/model/clock.ts'
import { offeredPlans } from '../../../../shared/model/front.ts'
import { copyCount, runsOn } from '../../../../shared/model/recurrence.ts'
import type { Scenario } from '../../../../shared/model/scenario.ts'
import { balancedIndex } from '../../../../shared/planning/options.ts'
import { formatDate, formatDuration, formatProblem } from '../../../components/common/format.ts'
import StartStopButton from '../../../components/common/StartStopButton.vue'
import { measureOf } from '../../../components/plan/preparedness.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import JobProgress from '../../../components/common/JobProgress.vue'
import { useWorkspace } from '../../../stores/workspace.ts'
import FormDialog from '../../../components/common/FormDialog.vue'
import { useWeek, type WeekDay } from './use-week.ts'

const { scenarioId, date, scenario } = defineProps<{ scenarioId: string; date: string; scenario: Scenario }>()
const emit = defineEmits<{ close: [] }>()

const workspace = useWorkspace()
const runs = useRunStore()
const choice = useChoiceStore()
const { days, jobs, start, stop } = useWeek(scenarioId, date)

function stateOf({ job, run, failure }: WeekDay): { text: string; tone?: string } {
  if (job) return { text: t('ahead.week.waiting') }
  if (failure) return { text: failure.map(formatProblem).join(' '), tone: 'bad' }
  if (!run) return { text: t('ahead.week.notPlanned') }
  if (runs.isStale(run)) return { text: t('ahead.week.stale'), tone: 'warn' }
  if (run.front.plans.length > 0)
    return { text: t('ahead.week.plans', { n: run.front.plans.length }), tone: 'good' }
  return { text: t('ahead.week.partial', { n: run.front.partial?.unassigned?.length ?? 0 }), tone: 'bad' }
}

const rows = computed(() => {
  const clock = new DayClock(scenario.dayStart)
  return days.map((day) => {
    const plans = day.run && !day.job ? offeredPlans(day.run.front) : []
    const tasks = sum(
      scenario.tasks.filter((task) => runsOn(task, day.date)).map((task) => copyCount(task, clock)),
    )
    return { ...day, ...stateOf(day), tasks, plan: plans.at(balancedIndex(plans)) }
  })
})

async function planWeek(): Promise<void> {
  if (!(await choice.mayDropHandEdits(days.slice(1).flatMap(({ run }) => run ?? [])))) return
  await runs.saveEdits()
  await start(runs.advanced)
}

function open(day: string): void {
  workspace.date = day
  emit('close')
}
</script>

<template>
  <FormDialog :title="t('ahead.week.title')" width="50rem" @close="emit('close')">
    <p class="muted">{{ t('ahead.week.intro') }}</p>
    <table class="data-table week">
      <thead>
        <tr>
          <th>{{ t('ahead.week.date') }}</th>
          <th class="number">{{ t('ahead.week.tasks') }}</th>
          <th class="state">{{ t('ahead.week.state') }}</th>
          <th class="number">{{ t('planView.workload') }}</th>
          <th class="number">{{ t('calls.measure.preparedness') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ date: day, tasks, job, text, tone, plan } in rows" :key="day">
          <th scope="row">
            <ElButton link type="primary" @click="open(day)">{{ formatDate(day) }}</ElButton>
          </th>
          <td class="number">{{ tasks }}</td>
          <td :style="{ color: `var(--${tone ?? 'text-muted'})` }">
            <JobProgress v-if="job?.state === 'running'" :job />
            <template v-else>{{ text }}</template>
          </td>
          <td class="number">{{ plan ? formatDuration(plan.workload) : '–' }}</td>
          <td class="number">{{ plan ? measureOf(plan).alone(plan) : '–' }}</td>
        </tr>
      </tbody>
    </table>
    <template #footer>
      <ElButton @click="emit('close')">{{ t('common.close') }}</ElButton>
      <StartStopButton
        :type="jobs.length ? 'default' : 'primary'"
        :running="jobs.length > 0"
        :start="planWeek"
        :stop
      >
        {{ t(jobs.length ? 'plan.search.stop' : 'ahead.week.start') }}
      </StartStopButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.state {
  width: 38%;
}
</style>
