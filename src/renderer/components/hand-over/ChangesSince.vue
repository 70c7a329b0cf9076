<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed } from 'vue'
import type { DispatchSummary } from '../../../shared/api/dispatches.ts'
import { send } from '../../api/client.ts'
import { formatInstant } from '../common/format.ts'
import { useLoaded } from '../common/use-loaded.ts'
import { t } from '../../i18n.ts'

const { dispatch, timeZone } = defineProps<{ dispatch: DispatchSummary; timeZone?: string }>()
const since = defineModel<number>({ required: true })

const { answer: chain } = useLoaded(
  () => ({ scenarioId: dispatch.scenarioId, date: dispatch.date }),
  (day) => send('dispatches-chain', day),
)
const earlier = computed(() => chain.value?.filter(({ sequence }) => sequence < dispatch.sequence).reverse())
</script>

<template>
  <ElSelect v-if="earlier" v-model="since" class="since" :aria-label="t('handOver.lastHandedOver')">
    <ElOption
      v-for="{ sequence, dispatchedAt } in earlier"
      :key="sequence"
      :value="sequence"
      :label="t('handOver.since', { number: sequence, when: formatInstant(dispatchedAt, timeZone) })"
    />
  </ElSelect>
</template>

<style scoped>
.since {
  flex: 1;
}
</style>
