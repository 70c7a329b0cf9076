<script setup lang="ts">
import { ElDatePicker } from 'element-plus'
import { labelledPopup } from '../../components/common/labelled-popup.ts'

const { dates = [] } = defineProps<{ dates?: readonly string[]; label: string }>()
const emit = defineEmits<{ change: [dates: string[]] }>()

const pick = (picked: string[] | null) => emit('change', picked?.toSorted() ?? [])
</script>

<template>
  <ElDatePicker
    :model-value="[...dates]"
    type="dates"
    size="small"
    value-format="YYYY-MM-DD"
    :placeholder="label"
    :aria-label="label"
    :popper-options="labelledPopup(label)"
    @update:model-value="pick"
  />
</template>
