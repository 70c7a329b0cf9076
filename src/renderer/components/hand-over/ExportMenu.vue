<script setup lang="ts">
import { Printer } from '@lucide/vue'
import { ElButton, ElDialog, type ButtonProps } from 'element-plus'
import { ref } from 'vue'
import type { DispatchSummary } from '../../../shared/api/dispatches.ts'
import { formatDate } from '../common/format.ts'
import { t } from '../../i18n.ts'
import ExportChoices from './ExportChoices.vue'

defineProps<{
  dispatch: DispatchSummary
  /** Start on the changes since the dispatch that this one superseded. */
  changesOnly?: boolean
  size?: ButtonProps['size']
}>()

const open = ref(false)
</script>

<template>
  <span class="export-menu">
    <ElButton :size aria-haspopup="dialog" @click="open = true">
      <Printer aria-hidden="true" />{{ t('handOver.open') }}
    </ElButton>
    <ElDialog
      v-model="open"
      :title="t('handOver.title', { date: formatDate(dispatch.date) })"
      width="44rem"
      top="8vh"
      append-to-body
      destroy-on-close
    >
      <ExportChoices :key="dispatch.id" :dispatch="dispatch" :start-on-changes="changesOnly" />
    </ElDialog>
  </span>
</template>

<style scoped>
.export-menu {
  display: inline-flex;
}
</style>
