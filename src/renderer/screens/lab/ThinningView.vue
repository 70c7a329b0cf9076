<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup, ElSlider } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { thinInOneSort, thinOneAtATime } from '../../../shared/analysis/crowding.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { t } from '../../i18n.ts'
import { useLab } from './lab-store.ts'
import { medianRun } from './study-charts.ts'
import ThinnedFront from './ThinnedFront.vue'

/** Eight plans, as in the paper's section 4.4, whose own figures are not available. */
const EXAMPLE = [
  [800, 1000],
  [820, 1500],
  [830, 1720],
  [856, 2200],
  [896, 2880],
  [920, 3230],
  [954, 3680],
  [1000, 4200],
].map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))
const LEAST_KEPT = 3

const lab = useLab()
const studied = computed(() =>
  lab.study?.contenders
    .map((contender) => medianRun(contender).points)
    .find((points) => points.length > LEAST_KEPT),
)
const source = ref<'example' | 'fromStudy'>('example')
const front = computed(() => (source.value === 'fromStudy' && studied.value) || EXAMPLE)
const dropped = ref(0)
const mostDropped = computed(() => front.value.length - LEAST_KEPT)
const count = computed(() => front.value.length - dropped.value)

watch(front, () => (dropped.value = 0))
</script>

<template>
  <PanelCard :title="t('lab.thinning.title')">
    <template #actions>
      <ElRadioGroup v-if="studied" v-model="source" size="small" :aria-label="t('lab.thinning.source')">
        <ElRadioButton value="example">{{ t('lab.thinning.example') }}</ElRadioButton>
        <ElRadioButton value="fromStudy">{{ t('lab.thinning.fromStudy') }}</ElRadioButton>
      </ElRadioGroup>
      <span v-else class="muted">{{ t('lab.thinning.example') }}</span>
    </template>
    <div class="stack">
      <p class="muted">{{ t('lab.thinning.hint') }}</p>
      <div class="row">
        <ElButton :disabled="dropped === 0" @click="dropped--">{{ t('lab.thinning.back') }}</ElButton>
        <ElButton type="primary" :disabled="dropped === mostDropped" @click="dropped++">
          {{ t('lab.thinning.next') }}
        </ElButton>
        <ElSlider
          v-model="dropped"
          :max="mostDropped"
          :show-tooltip="false"
          :aria-label="t('lab.thinning.dropped')"
        />
        <span role="status">{{ t('lab.thinning.kept', { kept: count, plans: front.length }) }}</span>
      </div>
    </div>
  </PanelCard>
  <div class="ways">
    <ThinnedFront :title="t('lab.thinning.oneAtATime')" :front :kept="thinOneAtATime(front, count)" />
    <ThinnedFront :title="t('lab.thinning.oneSort')" :front :kept="thinInOneSort(front, count)" />
  </div>
</template>

<style scoped>
.el-slider {
  width: 320px;
  margin-inline: var(--gap-l);
}

.ways {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap);
  min-height: 320px;
}
</style>
