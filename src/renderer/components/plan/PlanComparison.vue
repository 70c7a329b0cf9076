<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import type { Day, DayModule } from '../../../shared/model/day.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import type { Assignment } from '../../../shared/model/front.ts'
import { differenceCount, differences } from '../../../shared/planning/differences.ts'
import { trade } from '../../../shared/planning/trade.ts'
import { t } from '../../i18n.ts'
import DifferenceTable from './DifferenceTable.vue'
import PlanSummary from './PlanSummary.vue'
import PlanTimeline from '../timeline/PlanTimeline.vue'
import { describeTrade } from './words.ts'

export interface ComparedPlan {
  title: string
  day: Day
  plan: Assignment
}

const { left, right } = defineProps<{ left: ComparedPlan; right: ComparedPlan }>()

const sides = computed(() =>
  [left, right].map((side) => ({ ...side, evaluation: evaluate(side.day, side.plan) })),
)
const changed = computed(() => differences(left.plan, right.plan))
const conclusion = computed(() => {
  const [from, to] = sides.value
  const cost = trade(from.evaluation, to.evaluation)
  // Plans of different scenarios need not have the same kinds of call.
  const inBoth = ({ id, index }: DayModule) => sides.value.every(({ day }) => day.modules[index]?.id === id)
  const module = cost.module && inBoth(cost.module) ? cost.module : undefined
  return t('planView.versus', {
    plan: to.title,
    other: from.title,
    trade: describeTrade(to.day, { ...cost, module }),
  })
})

const selected = ref<string>()
const zoom = ref(1)
const timelines = useTemplateRef('timelines')

function scrollTogether({ target }: Event): void {
  const scrollers = timelines.value?.map((timeline) => timeline?.scroller) ?? []
  const leader = scrollers.find((scroller) => scroller === target)
  if (!leader) return
  for (const scroller of scrollers)
    if (scroller !== leader) scroller?.scrollTo(leader.scrollLeft, leader.scrollTop)
}
</script>

<template>
  <div class="plan-comparison">
    <p class="line">{{ conclusion }}</p>
    <div class="sides" @scroll.capture="scrollTogether">
      <div
        v-for="({ title, day, evaluation }, side) in sides"
        :key="side"
        class="side"
        role="group"
        :aria-label="title"
      >
        <header class="line">
          <h3>{{ title }}</h3>
          <PlanSummary :day :evaluation />
        </header>
        <div>
          <PlanTimeline
            ref="timelines"
            v-model:selected="selected"
            v-model:zoom="zoom"
            :day
            :evaluation
            :changed
          />
        </div>
      </div>
    </div>
    <h3 class="line">{{ t('planView.differences.count', { n: differenceCount(changed) }) }}</h3>
    <DifferenceTable
      v-if="differenceCount(changed)"
      :day="right.day"
      :before-day="left.day"
      :differences="changed"
    />
  </div>
</template>

<style scoped>
.line {
  padding: var(--gap-s) var(--gap);
}

.sides {
  display: grid;
  grid-template: auto 26rem / 1fr 1fr;
  border-block: 1px solid var(--line);
}

.side {
  display: grid;
  grid-row: span 2;
  grid-template: subgrid / minmax(0, 1fr);
  min-width: 0;
}

.side + .side {
  border-left: 1px solid var(--line-strong);
}

header {
  display: grid;
  grid-template-columns: 11rem 1fr;
  gap: var(--gap);
}

header h3 {
  font-size: var(--text-l);
  overflow-wrap: anywhere;
}
</style>
