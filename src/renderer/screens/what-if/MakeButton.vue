<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { Change } from '../../../shared/what-if/changes.ts'
import { attempt } from '../../components/common/feedback.ts'
import { t } from '../../i18n.ts'
import { useWhatIf } from './what-if-store.ts'

defineProps<{ changes: Change[]; label: string }>()

const whatIf = useWhatIf()
</script>

<template>
  <ElButton
    size="small"
    text
    type="primary"
    :disabled="whatIf.isStale"
    :aria-label="t('whatIf.make.named', { change: label })"
    @click="attempt(() => whatIf.make(changes))"
  >
    {{ t('whatIf.make.button') }}
  </ElButton>
</template>
