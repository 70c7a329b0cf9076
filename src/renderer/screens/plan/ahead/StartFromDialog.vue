<script setup lang="ts">
import { ElButton, ElCheckbox, ElForm, ElFormItem, ElOption, ElSelect } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import type { Dispatch } from '../../../../shared/api/dispatches.ts'
import type { Amendments } from '../../../../shared/model/amendments.ts'
import { compileDay } from '../../../../shared/model/day.ts'
import { offeredPlans, type Front, type Plan } from '../../../../shared/model/front.ts'
import type { Scenario } from '../../../../shared/model/scenario.ts'
import { allowedLayout } from '../../../../shared/operations/set-up.ts'
import { send } from '../../../api/client.ts'
import { attempt } from '../../../components/common/feedback.ts'
import { formatDate } from '../../../components/common/format.ts'
import { useBusy } from '../../../components/common/use-busy.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import JobProgress from '../../../components/common/JobProgress.vue'
import FormDialog from '../../../components/common/FormDialog.vue'
import SetUpCost from './SetUpCost.vue'
import { search } from './search.ts'

/** Far enough back to reach the same weekday. */
const MOST_EARLIER = 7

const { scenarioId, date, scenario } = defineProps<{ scenarioId: string; date: string; scenario: Scenario }>()
const emit = defineEmits<{ close: [] }>()

const runs = useRunStore()
const choice = useChoiceStore()
const { busy, run } = useBusy()
const earlier = shallowRef<Dispatch[]>()
const chosen = ref(0)
const keep = ref(true)
const stage = ref<'free' | 'kept'>()
const results = shallowRef<{ kept: Front; free: Front }>()

const from = computed(() => earlier.value?.at(chosen.value))
const layout = computed(() =>
  from.value ? allowedLayout(compileDay(scenario, date), from.value.plan.robots) : [],
)
const notKept = computed(() => scenario.robots.length - layout.value.length)

async function findEarlier(before: string, most: number): Promise<Dispatch[]> {
  const dispatch = most > 0 && (await send('dispatches-previous', { scenarioId, date: before }))
  return dispatch ? [dispatch, ...(await findEarlier(dispatch.date, most - 1))] : []
}
void attempt(() => findEarlier(date, MOST_EARLIER)).then((found) => (earlier.value = found ?? []))

async function optimiseFrom(startFrom: Plan[]): Promise<void> {
  await runs.optimise({ startFrom })
  emit('close')
}

/** The search that keeps the set-up goes last, so that it is the one which the Plan screen shows. */
async function compare(plan: Plan): Promise<void> {
  const order = { scenarioId, date, options: { ...runs.advanced, startFrom: [plan] } }
  const amendments: Amendments = { layout: layout.value }
  await runs.saveEdits()
  try {
    stage.value = 'free'
    const free = (await search(order))?.front
    if (!free) return
    stage.value = 'kept'
    const kept = (await search({ ...order, amendments }))?.front
    if (kept && offeredPlans(kept).length > 0 && offeredPlans(free).length > 0) results.value = { kept, free }
    else emit('close')
  } finally {
    stage.value = undefined
  }
}

async function start({ plan }: Dispatch): Promise<void> {
  if (await choice.mayDropHandEdits())
    await run('start', () => (keep.value ? compare(plan) : optimiseFrom([plan])))
}

const setFree = (front: Front) => run('start', () => optimiseFrom(offeredPlans(front)))
</script>

<template>
  <FormDialog :title="t('ahead.from.title')" width="36rem" @close="emit('close')">
    <SetUpCost v-if="results && from" v-bind="results" :earlier="from.plan" />
    <template v-else-if="stage">
      <p role="status">{{ t(`ahead.from.searching.${stage}`) }}</p>
      <JobProgress :job="runs.job" />
    </template>
    <p v-else-if="!earlier" class="muted">{{ t('common.loading') }}</p>
    <p v-else-if="!from">{{ t('ahead.from.none', { date: formatDate(date) }) }}</p>
    <ElForm v-else class="stack" label-position="top" @submit.prevent>
      <p class="muted">{{ t('ahead.from.intro', { date: formatDate(date) }) }}</p>
      <ElFormItem :label="t('ahead.from.dispatch')">
        <ElSelect v-model="chosen">
          <ElOption
            v-for="(dispatch, index) in earlier"
            :key="dispatch.id"
            :value="index"
            :label="`${formatDate(dispatch.date)} · ${dispatch.operator}`"
          />
        </ElSelect>
      </ElFormItem>
      <div>
        <ElCheckbox v-model="keep">{{ t('ahead.from.keep') }}</ElCheckbox>
        <p v-if="keep" class="muted">
          {{ t('ahead.from.twice') }} {{ notKept ? t('ahead.from.notKept', { n: notKept }) : '' }}
        </p>
      </div>
    </ElForm>
    <template #footer>
      <template v-if="results">
        <ElButton :loading="!!busy" @click="setFree(results.free)">{{ t('ahead.cost.change') }}</ElButton>
        <ElButton type="primary" @click="emit('close')">{{ t('ahead.cost.keep') }}</ElButton>
      </template>
      <ElButton v-else-if="stage" @click="attempt(runs.stop)">{{ t('ahead.from.enough') }}</ElButton>
      <template v-else>
        <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
        <ElButton v-if="from" type="primary" :loading="!!busy" @click="start(from)">
          {{ t('plan.search.start') }}
        </ElButton>
      </template>
    </template>
  </FormDialog>
</template>
