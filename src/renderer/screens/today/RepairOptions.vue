<script setup lang="ts">
import { ElRadio, ElRadioGroup } from 'element-plus'
import { computed } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { t } from '../../i18n.ts'
import { describeFigures } from '../../components/plan/words.ts'

const { day, plans } = defineProps<{ day: Day; plans: Plan[] }>()
const chosen = defineModel<number>({ required: true })

const options = computed(() =>
  [
    { name: t('today.review.leastDisruptive'), index: plans.findIndex((plan) => plan.leastDisruptive) },
    { name: t('planView.options.leanest'), index: 0 },
    { name: t('planView.options.mostPrepared'), index: plans.length - 1 },
  ].filter(({ index }, place, all) => all.findIndex((other) => other.index === index) === place),
)

const figures = computed(() =>
  describeFigures(
    options.value.map(({ index }) => plans[index]),
    day,
  ),
)
</script>

<template>
  <ElRadioGroup v-model="chosen" class="options" :aria-label="t('today.review.options')">
    <ElRadio v-for="({ name, index }, place) in options" :key="index" :value="index" border>
      <strong>{{ name }}</strong>
      <span class="muted">{{ figures[place] }}</span>
    </ElRadio>
  </ElRadioGroup>
</template>

<style scoped>
.options {
  flex-wrap: nowrap;
  align-items: stretch;
  gap: 0.5rem;
}

.el-radio {
  flex: 1;
  height: auto;
  margin: 0;
  padding-block: var(--gap-s);
  line-height: 1.4;
  white-space: normal;
}

.muted {
  display: block;
  font-size: var(--text-s);
  font-weight: 400;
}
</style>
