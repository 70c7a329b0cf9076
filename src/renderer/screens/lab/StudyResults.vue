<script setup lang="ts">
import { Download } from '@lucide/vue'
import { LineChart, ScatterChart } from 'echarts/charts'
import { use } from 'echarts/core'
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref } from 'vue'
import { conclusionsOf, runTable, summaryTables } from '../../../shared/analysis/study-tables.ts'
import type { Study } from '../../../shared/analysis/study.ts'
import BaseChart from '../../components/charts/BaseChart.vue'
import PanelCard from '../../components/common/PanelCard.vue'
import { language, t } from '../../i18n.ts'
import { useLab } from './lab-store.ts'
import { convergenceOption, EFFORTS, frontsOption, type Effort } from './study-charts.ts'
import StudyTable from './StudyTable.vue'

use([LineChart, ScatterChart])

const { study } = defineProps<{ study: Study; subject: string }>()

const lab = useLab()
const effort = ref<Effort>(study.options.budget.seconds ? 'seconds' : 'generated')
const conclusions = computed(() => conclusionsOf(study, language()))
const tables = computed(() => summaryTables(study, language()))
const fronts = computed(() => frontsOption(study.contenders))
const convergence = computed(() => convergenceOption(study.contenders, effort.value))
</script>

<template>
  <PanelCard class="findings" :title="t('lab.study.findings')" :hint="subject">
    <template v-if="study.contenders.length" #actions>
      <ElButton @click="lab.exportCsv"><Download aria-hidden="true" />{{ t('lab.form.export') }}</ElButton>
    </template>
    <ul role="list">
      <li v-for="line in conclusions" :key="line">{{ line }}</li>
      <li v-if="study.options.algorithms.length === 1">{{ t('lab.study.single') }}</li>
    </ul>
  </PanelCard>
  <div v-if="study.contenders.length" class="results">
    <PanelCard :title="t('lab.study.fronts')" :hint="t('lab.study.frontsHint')">
      <div class="plot"><BaseChart :option="fronts" :label="t('lab.study.fronts')" /></div>
    </PanelCard>
    <PanelCard :title="t('lab.study.convergence')" :hint="t('lab.study.convergenceHint')">
      <template #actions>
        <ElRadioGroup v-model="effort" size="small" :aria-label="t('lab.study.axis')">
          <ElRadioButton v-for="one in EFFORTS" :key="one" :value="one">{{
            t(`lab.study.${one}`)
          }}</ElRadioButton>
        </ElRadioGroup>
      </template>
      <div class="plot"><BaseChart :option="convergence" :label="t('lab.study.convergence')" /></div>
    </PanelCard>
    <StudyTable v-for="table in tables" :key="table.name" :class="table.name" :table />
    <StudyTable class="wide" :table="runTable(study, language())" />
  </div>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: var(--gap-l);
}

.results {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap);
}

.plot {
  height: 300px;
}

.coverage {
  grid-row: span 2;
}

.wide {
  grid-column: 1 / -1;
}
</style>
