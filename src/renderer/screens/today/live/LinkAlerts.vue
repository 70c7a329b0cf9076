<script setup lang="ts">
import { Radio, X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { LinkAlert } from '../../../../shared/api/link.ts'
import type { Disruption } from '../../../../shared/operations/disruption.ts'
import { send } from '../../../api/client.ts'
import { formatMessage } from '../../../components/common/format.ts'
import IconButton from '../../../components/common/IconButton.vue'
import { useBusy } from '../../../components/common/use-busy.ts'
import { t } from '../../../i18n.ts'
import { useLink } from '../../../stores/link.ts'
import { useToday } from '../store.ts'

type Decision = 'send' | 'skip' | 'done'

const GRAVEST_FIRST: LinkAlert['kind'][] = [
  'connection',
  'rival',
  'fault',
  'silent',
  'failed',
  'unknown',
  'overdue',
  'low',
  'late',
]

defineEmits<{ replan: [Disruption] }>()

const link = useLink()
const today = useToday()
const { run } = useBusy()

const rankOf = ({ kind }: LinkAlert) => GRAVEST_FIRST.indexOf(kind)
const isGrave = (alert: LinkAlert) => rankOf(alert) < GRAVEST_FIRST.indexOf('unknown')
const alerts = computed(() => link.alerts.toSorted((a, b) => rankOf(a) - rankOf(b)))
const overdue = computed(() => link.alerts.filter(({ kind }) => kind === 'overdue'))
const overdueTrips = computed(() => overdue.value.flatMap(({ undecided = [] }) => undecided))

const decide = (trips: string[], decision: Decision) =>
  run(trips.join(), async () => {
    const operator = await today.signature()
    if (operator) await send('link-decide', { trips, decision, operator })
  })

const dismiss = ({ id }: LinkAlert) => run(id, () => send('link-dismiss', { alert: id }))
</script>

<template>
  <section v-if="alerts.length" class="link-alerts" :aria-label="t('linkView.alerts.title')">
    <div v-if="overdue.length > 1" class="alert">
      <Radio aria-hidden="true" />
      <strong class="what">{{ t('linkView.alerts.overdue', { n: overdueTrips.length }) }}</strong>
      <ElButton size="small" @click="decide(overdueTrips, 'send')">{{
        t('linkView.alerts.sendAll')
      }}</ElButton>
      <ElButton size="small" @click="decide(overdueTrips, 'skip')">{{
        t('linkView.alerts.skipAll')
      }}</ElButton>
    </div>
    <div v-for="alert in alerts" :key="alert.id" class="alert" :class="{ grave: isGrave(alert) }">
      <Radio aria-hidden="true" />
      <span class="what" role="alert">{{ formatMessage(alert.what) }}</span>
      <template v-if="alert.undecided">
        <ElButton size="small" @click="decide(alert.undecided, 'send')">
          {{ t(alert.kind === 'overdue' ? 'linkView.alerts.send' : 'linkView.alerts.sendAgain') }}
        </ElButton>
        <ElButton size="small" @click="decide(alert.undecided, 'done')">{{
          t('linkView.alerts.done')
        }}</ElButton>
        <ElButton size="small" @click="decide(alert.undecided, 'skip')">{{
          t('linkView.alerts.skip')
        }}</ElButton>
      </template>
      <ElButton
        v-if="alert.replan"
        size="small"
        type="primary"
        @click="$emit('replan', alert.replan.disruption)"
      >
        {{ t('linkView.alerts.replan') }}
      </ElButton>
      <ElButton v-if="alert.kind === 'connection'" size="small" @click="$router.push({ name: 'link' })">
        {{ t('linkView.alerts.setUp') }}
      </ElButton>
      <!-- Trips that wait for a decision must stay in sight until they have one. -->
      <IconButton
        v-else-if="!alert.undecided"
        :icon="X"
        :label="t('linkView.alerts.dismiss')"
        size="small"
        @click="dismiss(alert)"
      />
    </div>
  </section>
</template>

<style scoped>
.link-alerts {
  display: grid;
  flex: none;
  gap: 0.25rem;
  max-height: 7.75rem;
  overflow-y: auto;
}

.alert {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  padding: 0.25rem 0.25rem 0.25rem var(--gap);
  border-radius: var(--radius);
  background: var(--warn-soft);
}

.alert > svg {
  color: var(--warn);
}

.grave {
  background: var(--bad-soft);
  box-shadow: inset 0 0 0 1px var(--bad);
}

.grave > svg {
  color: var(--bad);
}

.what {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
