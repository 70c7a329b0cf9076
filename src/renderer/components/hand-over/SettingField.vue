<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref, useId } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'

const { value, fallback, objection } = defineProps<{
  label: string
  value?: string
  /** What holds while the field is empty. */
  fallback: string
  /** Why a text cannot be taken, if it cannot. */
  objection?: (text: string) => string | undefined
}>()

const emit = defineEmits<{ save: [text: string | undefined] }>()

const id = useId()
const typed = ref(value === fallback ? '' : (value ?? ''))
const text = computed(() => typed.value.trim() || undefined)
const complaint = computed(() => text.value && objection?.(text.value))

/** On leaving the field, and on Escape, which closes a dialog without leaving it. */
function save(): void {
  if (!complaint.value) emit('save', text.value)
}
</script>

<template>
  <div class="setting">
    <label :for="id" class="truncate">{{ label }}</label>
    <ElInput
      :id="id"
      v-model="typed"
      :placeholder="fallback"
      :maxlength="LIMITS.textLength"
      :aria-invalid="Boolean(complaint)"
      :aria-describedby="complaint ? `${id}-complaint` : undefined"
      spellcheck="false"
      @change="save"
      @keydown.esc="save"
    />
    <div v-if="complaint" :id="`${id}-complaint`" role="alert" class="complaint">{{ complaint }}</div>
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

.complaint {
  color: var(--bad);
  font-size: var(--text-s);
}
</style>
