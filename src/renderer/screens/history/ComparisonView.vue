<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { offeredPlans } from '../../../shared/model/front.ts'
import { balancedIndex } from '../../../shared/planning/options.ts'
import { send } from '../../api/client.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { formatDate } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { language, t } from '../../i18n.ts'
import PlanComparison, { type ComparedPlan } from '../../components/plan/PlanComparison.vue'
import type { EntryKey } from './links.ts'
import LoadState from './LoadState.vue'
import RecordLayout from './RecordLayout.vue'
import { useLoaded } from '../../components/common/use-loaded.ts'

const props = defineProps<{ entries: EntryKey[] }>()

/** A run stands for the plan that the Plan screen would have preselected. */
async function sideOf({
  type,
  id,
}: EntryKey): Promise<(ComparedPlan & { order: [string, number] }) | undefined> {
  if (type === 'dispatch') {
    const dispatch = await send('dispatches-get', { id })
    const { date, sequence, plan, dispatchedAt } = dispatch
    const title = t('history.compared.dispatch', { date: formatDate(date), sequence })
    return { title, day: dayOf(dispatch), plan, order: [date, dispatchedAt] }
  }
  const run = await send('runs-get', { id })
  const plans = offeredPlans(run.front)
  const plan = plans.at(balancedIndex(plans))
  const title = t(`history.compared.${plans.length > 1 ? 'run' : 'onlyPlan'}`, { date: formatDate(run.date) })
  return plan && { title, day: dayOf(run), plan, order: [run.date, run.startedAt] }
}

async function earlierFirst(entries: EntryKey[]): Promise<ComparedPlan[]> {
  const sides = (await Promise.all(entries.map(sideOf))).filter((side) => side !== undefined)
  const acrossScenarios = new Set(sides.map(({ day }) => day.scenario.name)).size > 1
  return sides
    .sort(({ order: a }, { order: b }) => a[0].localeCompare(b[0]) || a[1] - b[1])
    .map(({ title, day, plan }) => ({
      title: acrossScenarios ? `${day.scenario.name}: ${title}` : title,
      day,
      plan,
    }))
}

const {
  answer: sides,
  failed,
  reload,
} = useLoaded(
  () => ({ entries: props.entries, language: language() }),
  ({ entries }) => earlierFirst(entries),
)
</script>

<template>
  <RecordLayout :title="t('history.compare')">
    <LoadState v-if="!sides || failed" :failed @retry="reload" />
    <PanelCard v-else-if="sides.length === 2" fill flush>
      <PlanComparison :left="sides[0]" :right="sides[1]" />
    </PanelCard>
    <EmptyState v-else :icon="CircleAlert" :title="t('history.compared.noPlan')" />
  </RecordLayout>
</template>
