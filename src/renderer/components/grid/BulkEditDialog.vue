<script setup lang="ts">
import { ElButton, ElDialog, ElForm, ElFormItem, ElInput, ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { formatMessage } from '../common/format.ts'
import { t } from '../../i18n.ts'
import type { Grid } from './grid-model.ts'

const { grid } = defineProps<{ grid: Grid }>()
defineEmits<{ close: [] }>()

const { sheet, selectedRows } = grid
const columns = sheet.value.columns.filter(({ field }) => field !== 'id')
const open = ref(true)
const column = ref(columns.find(({ field }) => field === grid.address(grid.active.value).field) ?? columns[0])
const text = ref('')

const cells = computed(() =>
  selectedRows.value.map((index) => ({ index, field: column.value.field, text: text.value })),
)
const problem = computed(() => cells.value[0] && sheet.value.check(cells.value[0]))
const choices = computed(() => (column.value.list ? [] : sheet.value.choices(column.value.field)))

function apply(): void {
  if (problem.value) return
  sheet.value.write(cells.value)
  open.value = false
}
</script>

<template>
  <ElDialog
    v-model="open"
    :title="t('grid.bulk.title', { n: selectedRows.length })"
    width="28rem"
    align-center
    append-to-body
    @closed="$emit('close')"
  >
    <ElForm id="bulk-edit" label-position="top" @submit.prevent="apply">
      <ElFormItem :label="t('grid.bulk.column')">
        <ElSelect v-model="column" value-key="field" @change="text = ''">
          <ElOption v-for="option in columns" :key="option.field" :value="option" :label="option.title" />
        </ElSelect>
      </ElFormItem>
      <ElFormItem :label="t('grid.bulk.value')">
        <ElSelect
          v-if="choices.length > 0"
          v-model="text"
          filterable
          clearable
          default-first-option
          value-on-clear=""
          :placeholder="t('grid.bulk.clear')"
        >
          <ElOption v-for="choice in choices" :key="choice.text" :value="choice.text" :label="choice.name" />
        </ElSelect>
        <ElInput v-else v-model="text" :placeholder="t('grid.bulk.clear')" :aria-invalid="!!problem" />
      </ElFormItem>
      <p role="status" :class="problem ? 'bad' : 'muted'">
        {{ problem ? formatMessage(problem) : column.hint }}
      </p>
    </ElForm>
    <template #footer>
      <ElButton @click="open = false">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" native-type="submit" form="bulk-edit" :disabled="!!problem">{{
        t('grid.bulk.apply')
      }}</ElButton>
    </template>
  </ElDialog>
</template>

<style scoped>
p {
  min-height: 2lh;
}

.bad {
  color: var(--bad);
}
</style>
