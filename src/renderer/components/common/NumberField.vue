<script setup lang="ts">
import type { z } from '../../../shared/zod.ts'
import { t } from '../../i18n.ts'
import TextField from './TextField.vue'

const { schema } = defineProps<{ value: number; label: string; schema: z.ZodNumber }>()

defineEmits<{ commit: [value: number] }>()

/** Full-width digits count as digits. */
const read = (text: string): number => (text ? Number(text.normalize('NFKC')) : NaN)

function validate(text: string): string | undefined {
  if (schema.safeParse(read(text)).success) return undefined
  const [least, most] = [schema.minValue ?? -Infinity, schema.maxValue ?? Infinity]
  return Number.isFinite(least) ? t('common.numberBetween', { least, most }) : t('common.numberNeeded')
}
</script>

<template>
  <TextField
    :value="String(Number(value.toFixed(2)))"
    :label
    :validate
    @commit="$emit('commit', read($event))"
  />
</template>
