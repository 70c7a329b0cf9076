<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { heldUpJobs } from '../../../shared/operations/carry-over.ts'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import { pendingIn, type Shift } from './store.ts'
import { describeDisruption } from '../../components/running-day/words.ts'

const { shift } = defineProps<{ shift: Shift }>()
defineEmits<{ replan: []; showLog: [] }>()

const link = useLink()
/** One failure needs one notice. */
const alerted = computed(() =>
  (link.isHere ? link.alerts : []).flatMap(({ replan }) => replan?.disruption.failed ?? []),
)

const pending = computed(() => {
  const { day, standing, evaluation } = shift
  const marked = pendingIn(shift)
  const stillOut = new Set([...shift.lateBack.values()].flatMap(({ jobs }) => jobs.map(({ id }) => id)))
  const lines = describeDisruption(day, {
    ...marked,
    failed: marked.failed.filter((task) => !alerted.value.includes(task)),
    late: marked.late.filter(({ task }) => stillOut.has(task)),
  })
  const heldUp = heldUpJobs(evaluation, standing).map(({ label }) => t('soFar.heldUp', { task: label }))
  return [...heldUp, ...lines].join(t('today.happened.separator'))
})
</script>

<template>
  <p v-if="pending" class="notice" role="status">
    <TriangleAlert aria-hidden="true" />
    <span>{{ t('today.pending', { what: pending }) }}</span>
    <ElButton size="small" @click="$emit('replan')">{{ t('today.replanForIt') }}</ElButton>
  </p>
  <p v-if="shift.dispatch.leftOut" class="notice">
    <TriangleAlert aria-hidden="true" />
    <span>{{ t('today.leftOut', { n: shift.dispatch.leftOut }) }}</span>
    <ElButton size="small" @click="$emit('showLog')">{{ t('today.seeWhy') }}</ElButton>
  </p>
</template>

<style scoped>
.notice {
  display: flex;
  flex: 1 1 auto;
  align-items: center;
  gap: 0.5rem;
  padding: 0.25rem var(--gap);
  border-radius: var(--radius);
  background: var(--warn-soft);
}

svg {
  color: var(--warn);
}

span {
  flex: 1;
}
</style>
