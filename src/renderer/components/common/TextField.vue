<script setup lang="ts">
import { ElInput } from 'element-plus'
import { ref, watch } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'

const { value, objection } = defineProps<{
  value: string
  label: string
  /** Why a text cannot be taken, if it cannot. It then stays in the field, to be corrected. */
  objection?: (text: string) => string | undefined
}>()

/** On Enter or on leaving the field, so that one edit is one step to undo. */
const emit = defineEmits<{ commit: [text: string] }>()

const typed = ref(value)
const complaint = ref<string>()

function reset(): void {
  typed.value = value
  complaint.value = undefined
}

function commit(): void {
  const text = typed.value.trim()
  complaint.value = text === value ? undefined : objection?.(text)
  if (text !== value && !complaint.value) emit('commit', text)
}

watch(() => value, reset)
</script>

<template>
  <span class="text-field">
    <ElInput
      v-model="typed"
      :aria-label="label"
      :aria-invalid="Boolean(complaint)"
      :maxlength="LIMITS.textLength"
      @blur="commit"
      @keydown.enter.prevent="commit"
      @keydown.esc="reset"
    />
    <span v-if="complaint" class="complaint" role="alert">{{ complaint }}</span>
  </span>
</template>

<style scoped>
.complaint {
  display: block;
  color: var(--bad);
  font-size: var(--text-s);
}
</style>
