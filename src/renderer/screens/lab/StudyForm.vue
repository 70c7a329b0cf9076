<script setup lang="ts">
import {
  ElCheckbox,
  ElCheckboxGroup,
  ElForm,
  ElFormItem,
  ElInput,
  ElInputNumber,
  ElOption,
  ElSelect,
} from 'element-plus'
import { computed } from 'vue'
import { ALGORITHM_NAMES, MOST_RUNS } from '../../../shared/analysis/study.ts'
import { ALGORITHMS } from '../../../shared/model/front.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import StartStopButton from '../../components/common/StartStopButton.vue'
import { t } from '../../i18n.ts'
import { BUDGETS, useLab } from './lab-store.ts'

const MOST = { solutions: 100_000_000, seconds: 3600 }

const lab = useLab()
const { form } = lab
const isRunning = computed(() => lab.job?.state === 'running')
const count = { min: 1, precision: 0, controls: false, valueOnClear: 'min', align: 'left' } as const
</script>

<template>
  <PanelCard>
    <div class="settings">
      <ElForm class="fields" label-position="top" :aria-label="t('lab.form.title')" @submit.prevent>
        <ElFormItem :label="t('lab.form.algorithms')">
          <ElCheckboxGroup v-model="form.algorithms">
            <ElCheckbox v-for="algorithm in ALGORITHMS" :key="algorithm" :value="algorithm">
              {{ ALGORITHM_NAMES[algorithm] }}
            </ElCheckbox>
          </ElCheckboxGroup>
        </ElFormItem>
        <ElFormItem :label="t('lab.form.runs')" class="short">
          <ElInputNumber v-model="form.runs" v-bind="count" :max="MOST_RUNS" />
        </ElFormItem>
        <ElFormItem :label="t('lab.form.budget')" class="long">
          <ElSelect v-model="form.budget">
            <ElOption v-for="one in BUDGETS" :key="one" :value="one" :label="t(`lab.form.budgets.${one}`)" />
          </ElSelect>
        </ElFormItem>
        <ElFormItem
          v-if="form.budget !== 'ownRule'"
          :key="form.budget"
          :label="t(`lab.form.amounts.${form.budget}`)"
          class="short"
        >
          <ElInputNumber v-model="form.amounts[form.budget]" v-bind="count" :max="MOST[form.budget]" />
        </ElFormItem>
        <ElFormItem :label="t('lab.form.seed')" class="short">
          <ElInput v-model="form.seed" maxlength="40" />
        </ElFormItem>
      </ElForm>
      <StartStopButton
        class="study-action"
        :type="isRunning ? 'default' : 'primary'"
        :disabled="!isRunning && form.algorithms.length === 0"
        :running="isRunning"
        :start="lab.start"
        :stop="lab.stop"
      >
        {{ t(isRunning ? 'lab.form.stop' : 'lab.form.start') }}
      </StartStopButton>
    </div>
  </PanelCard>
</template>

<style scoped>
.settings,
.fields {
  display: flex;
  align-items: flex-end;
  justify-content: space-between;
  gap: var(--gap-s) var(--gap);
}

.fields {
  flex-wrap: wrap;
  justify-content: flex-start;
}

.el-form-item {
  margin: 0;
}

.el-checkbox {
  margin-right: var(--gap);
}

.el-input-number {
  width: 100%;
}

.short {
  width: 96px;
}

.long {
  width: 170px;
}
</style>
