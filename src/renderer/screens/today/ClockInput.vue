<script setup lang="ts">
// A time of day, typed in any of the ways that the roster accepts.
import { ElFormItem, ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { formatMessage } from '../../components/common/format.ts'
import { readTime } from './disruption-form.ts'

defineProps<{ label: string; placeholder?: string }>()
const text = defineModel<string>({ required: true })

const typing = ref(false)
const reading = computed(() => readTime(text.value))

function settle(): void {
  typing.value = false
  text.value = reading.value.value ?? text.value
}
</script>

<template>
  <ElFormItem :label :error="reading.problem && !typing ? formatMessage(reading.problem) : ''" inline-message>
    <ElInput v-model="text" :placeholder="placeholder ?? 'HH:MM'" @focus="typing = true" @blur="settle" />
  </ElFormItem>
</template>
