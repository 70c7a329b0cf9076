<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { ElButton, ElSlider } from 'element-plus'
import { computed, ref } from 'vue'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import { messageOf, offeredPlans } from '../../../shared/model/front.ts'
import { balancedIndex, namedOptions } from '../../../shared/planning/options.ts'
import { warning } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { formatDate } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ProblemList from '../../components/common/ProblemList.vue'
import { useBounds } from '../../components/plan/use-bounds.ts'
import { t } from '../../i18n.ts'
import FrontChart from '../../components/plan/FrontChart.vue'
import { describeProof } from '../../components/plan/words.ts'
import LoadState from './LoadState.vue'
import PlanRecord from './PlanRecord.vue'
import RecordLayout from './RecordLayout.vue'
import RestoreMenu from './RestoreMenu.vue'
import RunFacts from './RunFacts.vue'
import RunReplay from './RunReplay.vue'
import { useLoaded } from '../../components/common/use-loaded.ts'

const props = defineProps<{ id: string }>()

const {
  answer: run,
  failed,
  reload,
} = useLoaded(
  () => props.id,
  (id) => send('runs-get', { id }),
)
const day = computed(() => run.value && dayOf(run.value))
const plans = computed(() => (run.value ? offeredPlans(run.value.front) : []))
const { plans: boundedPlans } = useBounds(() => run.value)
const causes = computed(() => run.value?.front.causes?.map((cause) => warning(messageOf(cause))) ?? [])

const picked = ref<number>()
const index = computed({
  get: () => picked.value ?? balancedIndex(plans.value),
  set: (at) => (picked.value = at),
})
const position = (at: number): string => t('planView.planOf', { number: at + 1, count: plans.value.length })
const shown = computed(() => {
  const plan = plans.value.at(index.value)
  return day.value && plan && { day: day.value, plan, evaluation: evaluate(day.value, plan) }
})
</script>

<template>
  <RecordLayout
    v-if="run"
    :title="t('history.run.title', { date: formatDate(run.date) })"
    :subtitle="run.scenario.name"
  >
    <template #actions><RestoreMenu :record="run" /></template>
    <template #side>
      <PanelCard v-if="run.front.plans.length > 0" :title="position(index)" fill>
        <div class="front">
          <FrontChart :points="boundedPlans" :day :selected="index" @select="index = $event" />
          <p class="bound muted">{{ day && describeProof(day, boundedPlans[index]) }}</p>
          <ElSlider
            v-if="plans.length > 1"
            v-model="index"
            :max="plans.length - 1"
            :show-tooltip="false"
            :format-value-text="position"
            :aria-label="t('plan.choose.slider')"
          />
          <div class="options">
            <ElButton
              v-for="option in namedOptions(plans)"
              :key="option.name"
              size="small"
              :type="option.index === index ? 'primary' : undefined"
              :aria-pressed="option.index === index"
              @click="index = option.index"
            >
              {{ t(`planView.options.${option.name}`) }}
            </ElButton>
          </div>
        </div>
      </PanelCard>
      <PanelCard v-else :title="t('history.run.plans', { n: 0 })" fill
        ><ProblemList :problems="causes"
      /></PanelCard>
      <PanelCard>
        <RunFacts :run />
        <RunReplay :run-id="run.id" />
      </PanelCard>
    </template>
    <PlanRecord v-if="shown" v-bind="shown" />
    <EmptyState v-else :icon="CircleAlert" :title="t('history.run.plans', { n: 0 })" />
  </RecordLayout>
  <RecordLayout v-else :title="t('history.kinds.run')"><LoadState :failed @retry="reload" /></RecordLayout>
</template>

<style scoped>
.front {
  display: grid;
  grid-template-rows: minmax(10rem, 1fr);
  height: 100%;
}

.bound {
  font-size: var(--text-s);
  text-align: center;
}

.el-slider {
  padding-inline: 0.6rem;
}

.options {
  display: flex;
  gap: 0.25rem;
}

.options > * {
  flex: auto;
}
</style>
