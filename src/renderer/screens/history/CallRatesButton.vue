<script setup lang="ts">
import { Dices } from '@lucide/vue'
import { ElButton } from 'element-plus'
import type { ScenarioPeriod } from '../../../shared/api/history.ts'
import { range } from '../../../shared/collections.ts'
import { send } from '../../api/client.ts'
import { confirmAction, notify } from '../../components/common/feedback.ts'
import { formatNumber } from '../../components/common/format.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'

const { period, moduleIds } = defineProps<{ period: ScenarioPeriod; moduleIds: string[] }>()

const { busy, run } = useBusy()

async function adopt(): Promise<void> {
  const { days, calls, rates } = await send('history-call-rates', period)
  const agreed = await confirmAction({
    title: t('history.rates.title'),
    text: t('history.rates.question', { calls: formatNumber(calls), days: formatNumber(days) }),
    action: t('history.rates.action'),
  })
  if (!agreed) return
  // A type that nobody called for has a rate of none, which is not the same as having no rate set.
  const value = { ...Object.fromEntries(moduleIds.map((id) => [id, range(24).fill(0)])), ...rates }
  await send('sections-set', { section: 'callRates', scenarioId: period.scenarioId, value })
  notify(t('history.rates.done'))
}
</script>

<template>
  <ElButton size="small" :aria-busy="Boolean(busy)" @click="run('adopt', adopt)">
    <Dices aria-hidden="true" />{{ t('history.rates.title') }}
  </ElButton>
</template>
