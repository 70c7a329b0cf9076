<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Pinned } from '../../../../shared/planning/pinning.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'

/** Several ids are the tasks of one trip. */
const { kind, ids } = defineProps<{ kind: keyof Pinned; ids: string[] }>()
const choice = useChoiceStore()
const pinned = computed(() => ids.every((id) => choice.pinned[kind].has(id)))
</script>

<template>
  <ElButton
    size="small"
    :type="pinned ? 'primary' : 'default'"
    :aria-pressed="pinned"
    :title="t(`plan.adjust.pinMeans.${kind}`)"
    @click="choice.setPinned(kind, ids, !pinned)"
  >
    <Pin />{{ t(ids.length > 1 ? 'plan.adjust.pinTrip' : 'plan.adjust.pin') }}
  </ElButton>
</template>

<style scoped>
.el-button {
  float: right;
  margin-left: 0.5rem;
}
</style>
