<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Pinned } from '../../../../shared/planning/pinning.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'

const { kind, id } = defineProps<{ kind: keyof Pinned; id: string }>()
const choice = useChoiceStore()
const pinned = computed(() => choice.pinned[kind].has(id))
</script>

<template>
  <ElButton
    size="small"
    :type="pinned ? 'primary' : 'default'"
    :aria-pressed="pinned"
    :title="t(`plan.adjust.pinMeans.${kind}`)"
    @click="choice.togglePin(kind, id)"
  >
    <Pin />{{ t('plan.adjust.pin') }}
  </ElButton>
</template>

<style scoped>
.el-button {
  float: right;
  margin-left: 0.5rem;
}
</style>
