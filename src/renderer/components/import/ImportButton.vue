<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import type { TableKind } from '../../../shared/cells/columns.ts'
import { t } from '../../i18n.ts'
import ImportDialog from './ImportDialog.vue'

defineProps<{ kind: TableKind }>()

const open = ref(false)
const text = ref<string>()

function start(pasted?: string): void {
  text.value = pasted
  open.value = true
}

defineExpose({ start })
</script>

<template>
  <ElButton @click="start()"><FileUp />{{ t('editing.import') }}</ElButton>
  <ImportDialog v-model="open" :kind :text />
</template>
