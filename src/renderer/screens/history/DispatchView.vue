<script setup lang="ts">
import { ChartSpline } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import { standingMarks } from '../../../shared/operations/marks.ts'
import { differences } from '../../../shared/planning/differences.ts'
import { listen, send } from '../../api/client.ts'
import { formatDate } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ExportMenu from '../../components/hand-over/ExportMenu.vue'
import { t } from '../../i18n.ts'
import DifferenceTable from '../../components/plan/DifferenceTable.vue'
import AmendmentList from '../../components/running-day/AmendmentList.vue'
import DispatchChain from './DispatchChain.vue'
import { linkTo } from './links.ts'
import LoadState from './LoadState.vue'
import PlanRecord from './PlanRecord.vue'
import RecordedCalls from './RecordedCalls.vue'
import RecordedTrips from './RecordedTrips.vue'
import RecordLayout from './RecordLayout.vue'
import RestoreMenu from './RestoreMenu.vue'
import { useLoaded } from '../../components/common/use-loaded.ts'

const props = defineProps<{ id: string }>()

async function load(id: string) {
  const dispatch = await send('dispatches-get', { id })
  const { scenarioId, date, supersedes, plan } = dispatch
  const [chain, records, before] = await Promise.all([
    send('dispatches-chain', { scenarioId, date }),
    send('records-get', { scenarioId, date }),
    supersedes === null ? undefined : send('dispatches-get', { id: supersedes }),
  ])
  const day = dayOf(dispatch)
  return {
    dispatch,
    chain,
    // A re-plan descends from the optimisation behind the plan that it repairs.
    runId: chain.findLast(({ kind, sequence }) => kind === 'plan' && sequence <= dispatch.sequence)?.runId,
    records,
    day,
    evaluation: evaluate(day, plan),
    statuses: new Map([...standingMarks(records.marks, plan)].map(([task, { status }]) => [task, status])),
    changes: before && { beforeDay: dayOf(before), differences: differences(before.plan, plan) },
  }
}

const { answer: story, failed, reload } = useLoaded(() => props.id, load)
listen('dispatch-created', () => void reload())
listen('records-changed', () => void reload())
</script>

<template>
  <RecordLayout
    v-if="story && !failed"
    :title="formatDate(story.dispatch.date)"
    :subtitle="story.dispatch.scenario.name"
  >
    <template #actions>
      <ElButton v-if="story.runId" @click="$router.push(linkTo({ type: 'run', id: story.runId }))">
        <ChartSpline aria-hidden="true" />{{ t('history.openRun') }}
      </ElButton>
      <RestoreMenu :record="story.dispatch" />
      <ExportMenu :dispatch="story.dispatch" />
    </template>
    <template #side>
      <PanelCard :title="t('history.chain')" fill flush>
        <DispatchChain
          :chain="story.chain"
          :open-id="story.dispatch.id"
          :time-zone="story.dispatch.scenario.timeZone"
        />
      </PanelCard>
    </template>
    <PlanRecord
      :day="story.day"
      :plan="story.dispatch.plan"
      :evaluation="story.evaluation"
      :marks="story.statuses"
      :changed="story.changes?.differences"
      :more="[...(story.changes ? ['changes'] : []), 'recorded', 'calls']"
    >
      <template #changes>
        <section v-if="story.dispatch.amendments?.at" class="happened">
          <h2>{{ t('history.happened') }}</h2>
          <AmendmentList :day="story.day" :amendments="story.dispatch.amendments" />
        </section>
        <DifferenceTable v-if="story.changes" :day="story.day" v-bind="story.changes" />
      </template>
      <template #recorded>
        <RecordedTrips :day="story.day" :evaluation="story.evaluation" :marks="story.records.marks" />
      </template>
      <template #calls><RecordedCalls :day="story.day" :calls="story.records.calls" /></template>
    </PlanRecord>
  </RecordLayout>
  <RecordLayout v-else :title="t('history.kinds.plan')"><LoadState :failed @retry="reload" /></RecordLayout>
</template>

<style scoped>
.happened {
  padding: var(--gap);
  border-bottom: 1px solid var(--line);
}
</style>
