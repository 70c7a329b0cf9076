<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import {
  ElButton,
  ElDialog,
  ElForm,
  ElFormItem,
  ElInput,
  ElInputNumber,
  ElOption,
  ElSelect,
} from 'element-plus'
import { computed, ref } from 'vue'
import { ALGORITHMS } from '../../../../shared/model/front.ts'
import { LIMITS } from '../../../../shared/model/limits.ts'
import { AIMS, solveOptionsSchema, type SolveOptions } from '../../../../shared/model/run.ts'
import { t } from '../../../i18n.ts'

const NUMBERS = ['seconds', 'effort', 'threads'] as const

const options = defineModel<SolveOptions>({ required: true })
const open = ref(false)
const changed = computed(() => Object.values(options.value).filter((value) => value !== undefined).length)

/** An empty field leaves the choice to the solver. */
function set(name: keyof SolveOptions, value?: string | number | null): void {
  options.value = { ...options.value, [name]: value || undefined }
}
</script>

<template>
  <ElButton text @click="open = true">
    <SlidersHorizontal />{{
      changed ? t('plan.advanced.changed', { count: changed }) : t('plan.advanced.title')
    }}
  </ElButton>
  <ElDialog v-model="open" :title="t('plan.advanced.title')" width="30rem" append-to-body>
    <ElForm class="stack" label-width="8rem" label-position="left" @submit.prevent>
      <p class="muted">{{ t('plan.advanced.text') }}</p>
      <div>
        <ElFormItem :label="t('plan.advanced.aim')">
          <ElSelect
            :model-value="options.aim ?? 'front'"
            @change="set('aim', $event === 'front' ? null : $event)"
          >
            <ElOption v-for="value in AIMS" :key="value" :value :label="t(`plan.advanced.aims.${value}`)" />
          </ElSelect>
        </ElFormItem>
        <ElFormItem :label="t('plan.advanced.algorithm')">
          <ElSelect
            :model-value="options.algorithm ?? 'hive'"
            @change="set('algorithm', $event === 'hive' ? null : $event)"
          >
            <ElOption
              v-for="value in ALGORITHMS"
              :key="value"
              :value
              :label="t(`plan.advanced.algorithms.${value}`)"
            />
          </ElSelect>
        </ElFormItem>
        <ElFormItem :label="t('plan.advanced.seed')">
          <ElInput
            :model-value="options.seed"
            :maxlength="LIMITS.textLength"
            :placeholder="t('plan.advanced.empty.seed')"
            @input="set('seed', $event)"
          />
        </ElFormItem>
        <ElFormItem v-for="name in NUMBERS" :key="name" :label="t(`plan.advanced.${name}`)">
          <ElInputNumber
            :model-value="options[name]"
            :min="1"
            :max="solveOptionsSchema.shape[name].unwrap().maxValue ?? undefined"
            :precision="0"
            :controls="false"
            :placeholder="t(`plan.advanced.empty.${name}`)"
            align="left"
            @change="set(name, $event)"
          />
        </ElFormItem>
      </div>
    </ElForm>
    <template #footer>
      <ElButton :disabled="!changed" @click="options = {}">{{ t('plan.advanced.reset') }}</ElButton>
      <ElButton type="primary" @click="open = false">{{ t('plan.advanced.done') }}</ElButton>
    </template>
  </ElDialog>
</template>

<style scoped>
.el-input-number {
  width: 100%;
}
</style>
