<script setup lang="ts">
import { useThrottleFn } from '@vueuse/core'
import { ElButton } from 'element-plus'
import type { Correction } from '../../../shared/api/link.ts'
import { labelOf, type Scenario } from '../../../shared/model/scenario.ts'
import { listen, send } from '../../api/client.ts'
import { notify } from '../../components/common/feedback.ts'
import { formatDate, formatDuration, formatNumber } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import { useLoaded } from '../../components/common/use-loaded.ts'
import { t } from '../../i18n.ts'

/** Weighing four weeks of trips is too much work to do after every one. */
const REFRESH_MS = 60_000

const { scenarioId, scenario } = defineProps<{
  scenarioId: string
  scenario: Pick<Scenario, 'robots' | 'tasks' | 'site'>
}>()

const { busy, run } = useBusy()
const { answer: corrections, reload } = useLoaded(
  () => ({ scenarioId }),
  (question) => send('link-corrections', question),
)
listen('link-trips-changed', useThrottleFn(reload, REFRESH_MS, true))

const nameIn = (items: { id: string; name?: string }[] | undefined, id: string) =>
  labelOf(items?.find((item) => item.id === id) ?? { id })

function titleOf(correction: Correction): string {
  const place = (id: string) => nameIn(scenario.site?.locations, id)
  if (correction.kind === 'travel')
    return t('linkView.corrections.travel', { from: place(correction.from), to: place(correction.to) })
  if (correction.kind === 'service')
    return t('linkView.corrections.service', { task: nameIn(scenario.tasks, correction.task) })
  return t(`linkView.corrections.${correction.kind}`, { robot: nameIn(scenario.robots, correction.robot) })
}

const figure = ({ kind }: Correction, value: number): string =>
  kind === 'travel' ? t('linkView.seconds', { n: formatNumber(value) }) : formatDuration(Math.round(value))

function changeOf(correction: Correction): string {
  return `${figure(correction, correction.planned)} → ${figure(correction, correction.proposed)}`
}

function spreadOf(correction: Correction): string {
  const values = correction.measurements.map(({ measured }) => measured)
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => figure(correction, value))
  return t('linkView.corrections.measured', { n: values.length, least, most })
}

const adopt = (chosen: Correction[]) =>
  run('adopt', async () => {
    corrections.value = await send('link-adopt', { scenarioId, corrections: chosen.map(({ id }) => id) })
    notify(t('linkView.corrections.adopted', { n: chosen.length }))
  })
</script>

<template>
  <PanelCard :title="t('linkView.corrections.title')">
    <template #actions>
      <ElButton v-if="corrections && corrections.length > 1" :disabled="!!busy" @click="adopt(corrections)">
        {{ t('linkView.corrections.adoptAll') }}
      </ElButton>
    </template>
    <p v-if="corrections" class="muted">
      {{ t(corrections.length ? 'linkView.corrections.hint' : 'linkView.corrections.none') }}
    </p>
    <div v-for="correction in corrections" :key="correction.id" class="correction">
      <span>{{ titleOf(correction) }}</span>
      <strong>{{ changeOf(correction) }}</strong>
      <ElButton
        size="small"
        :disabled="!!busy"
        :aria-label="t('linkView.corrections.adoptOne', { what: titleOf(correction) })"
        @click="adopt([correction])"
      >
        {{ t('linkView.corrections.adopt') }}
      </ElButton>
      <details class="muted">
        <summary>{{ spreadOf(correction) }}</summary>
        <p v-for="({ date, robot, measured }, place) in correction.measurements" :key="place">
          {{ formatDate(date) }} · {{ nameIn(scenario.robots, robot) }} · {{ figure(correction, measured) }}
        </p>
      </details>
    </div>
  </PanelCard>
</template>

<style scoped>
.correction {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  column-gap: var(--gap);
  margin-top: 0.5rem;
  padding-top: 0.5rem;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

details {
  grid-column: span 3;
  font-size: var(--text-s);
}

summary {
  cursor: pointer;
}

details p {
  padding-left: 1em;
}
</style>
