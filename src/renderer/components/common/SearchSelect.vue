<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'

/** The choices may run to thousands; typing finds the rest. */
const MOST_LISTED = 100

const { choices, value } = defineProps<{
  choices: readonly { value: string; label: string }[]
  value?: string
  label: string
}>()

defineEmits<{ pick: [value: string] }>()

const query = ref('')

const listed = computed(() => {
  const wanted = query.value.trim().toLowerCase()
  const matches = choices.filter((choice) => `${choice.label} ${choice.value}`.toLowerCase().includes(wanted))
  return matches.filter((choice, index) => index < MOST_LISTED || choice.value === value)
})
</script>

<template>
  <ElSelect
    :model-value="value"
    filterable
    default-first-option
    :filter-method="(text: string) => (query = text)"
    :placeholder="label"
    :aria-label="label"
    @change="$emit('pick', $event)"
  >
    <ElOption v-for="choice in listed" :key="choice.value" v-bind="choice" />
  </ElSelect>
</template>
