<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { ElSlider } from 'element-plus'
import { computed } from 'vue'
import type { Run } from '../../../../shared/api/runs.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { objectivesOf } from '../../../../shared/model/pareto.ts'
import { measureOf } from '../../../components/plan/preparedness.ts'
import { useBounds } from '../../../components/plan/use-bounds.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { planTitle } from '../plan-title.ts'
import { useRunStore } from '../run-store.ts'
import FrontChart from '../../../components/plan/FrontChart.vue'
import ChoiceSummary from './ChoiceSummary.vue'
import NoCompletePlan from './NoCompletePlan.vue'
import OptionList from './OptionList.vue'

const PAUSE_MILLISECONDS = 120
const LONGEST_LAG_MILLISECONDS = 1000

const { run } = defineProps<{ run: Run; day: Day }>()
const runs = useRunStore()
const choice = useChoiceStore()

const { plans, proving } = useBounds(() => run)

// Redrawing the chart costs most of a frame. During a drag, tighter bounds wait for its end and the point for a pause.
const points = computed<Plan[]>((before) => (choice.preview && before) || plans.value)
const edited = refDebounced(
  computed(() => {
    const point = choice.preview ? choice.evaluation : choice.edit?.plan
    return point && objectivesOf(point)
  }),
  PAUSE_MILLISECONDS,
  { maxWait: LONGEST_LAG_MILLISECONDS },
)
</script>

<template>
  <section class="choose" :class="{ planless: !choice.plan }" :aria-label="t('plan.choose.title')">
    <template v-if="points.length">
      <OptionList />
      <div class="front">
        <FrontChart
          :points
          :day
          :selected="choice.onEdit ? undefined : choice.index"
          :edited="edited"
          :dispatched="runs.dispatch?.fingerprint === run.fingerprint ? runs.dispatch.plan : undefined"
          @select="choice.choose"
          @select-edited="choice.chooseEdit"
        />
        <div v-if="points.length > 1" class="walk muted">
          {{ t('plan.choose.lessWork') }}
          <ElSlider
            :model-value="choice.index"
            :max="points.length - 1"
            :show-tooltip="false"
            :aria-label="t('plan.choose.slider')"
            :format-value-text="(index) => planTitle(run.front, index)"
            size="small"
            @input="choice.choose(Number($event))"
          />
          {{ measureOf(points[0]).words().better }}
        </div>
      </div>
    </template>
    <NoCompletePlan v-else :run :day />
    <ChoiceSummary :run :day :points :proving />
  </section>
</template>

<style scoped>
/* The height is fixed, so that the timeline never shifts under a trip that is being dragged. */
.choose {
  display: grid;
  flex: none;
  grid-template: minmax(0, 1fr) / 17rem minmax(0, 1fr) minmax(27rem, 28%);
  height: clamp(11.75rem, 24vh, 17rem);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.choose.planless {
  display: block;
  height: auto;
}

.front {
  display: flex;
  flex-direction: column;
}

.walk {
  display: flex;
  align-items: center;
  gap: 1rem;
  padding: 0 var(--gap) 0.125rem;
  font-size: var(--text-s);
  white-space: nowrap;
}

.el-slider {
  --el-slider-height: 0.25rem;
  --el-slider-button-size: 0.875rem;
  --el-slider-button-wrapper-size: 1.5rem;
  --el-slider-button-wrapper-offset: -0.625rem;
}
</style>
