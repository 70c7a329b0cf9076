<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref, useId } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'

const { value, fallback, validate } = defineProps<{
  label: string
  value?: string
  /** What holds while the field is empty. */
  fallback: string
  /** Why a text cannot be taken, if it cannot. */
  validate?: (text: string) => string | undefined
}>()

const emit = defineEmits<{ save: [text: string | undefined] }>()

const id = useId()
const entered = ref(value === fallback ? '' : (value ?? ''))
const text = computed(() => entered.value.trim() || undefined)
const error = computed(() => text.value && validate?.(text.value))

/** On leaving the field, and on Escape, which closes a dialog without leaving it. */
function save(): void {
  if (!error.value) emit('save', text.value)
}
</script>

<template>
  <div class="setting">
    <label :for="id" class="truncate">{{ label }}</label>
    <ElInput
      :id="id"
      v-model="entered"
      :placeholder="fallback"
      :maxlength="LIMITS.textLength"
      :aria-invalid="Boolean(error)"
      :aria-describedby="error ? `${id}-error` : undefined"
      spellcheck="false"
      @change="save"
      @keydown.esc="save"
    />
    <div v-if="error" :id="`${id}-error`" role="alert" class="error">{{ error }}</div>
  </div>
</template>

<style scoped>
.setting {
  min-width: 0;
}

label {
  display: block;
  color: var(--text-muted);
  font-size: var(--text-s);
}

.error {
  color: var(--bad);
  font-size: var(--text-s);
}
</style>
