<script setup lang="ts">
import { ElInput } from 'element-plus'
import { ref, watch } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'

const { value, validate } = defineProps<{
  value: string
  label: string
  /** Why a text cannot be taken, if it cannot. It then stays in the field, to be corrected. */
  validate?: (text: string) => string | undefined
}>()

/** On Enter or on leaving the field, so that one edit is one step to undo. */
const emit = defineEmits<{ commit: [text: string] }>()

const entered = ref(value)
const error = ref<string>()

function reset(): void {
  entered.value = value
  error.value = undefined
}

function commit(): void {
  const text = entered.value.trim()
  error.value = text === value ? undefined : validate?.(text)
  if (text !== value && !error.value) emit('commit', text)
}

watch(() => value, reset)
</script>

<template>
  <span class="text-field">
    <ElInput
      v-model="entered"
      :aria-label="label"
      :aria-invalid="Boolean(error)"
      :maxlength="LIMITS.textLength"
      @blur="commit"
      @keydown.enter.prevent="commit"
      @keydown.esc="reset"
    />
    <span v-if="error" class="error" role="alert">{{ error }}</span>
  </span>
</template>

<style scoped>
.error {
  display: block;
  color: var(--bad);
  font-size: var(--text-s);
}
</style>
