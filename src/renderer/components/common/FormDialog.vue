<script setup lang="ts">
// Mounted only while open, so every dialog starts from a clean form and hands the focus back when it goes.
import { ElDialog } from 'element-plus'
import { onUnmounted, useTemplateRef } from 'vue'

defineProps<{ title: string; width: string }>()
defineEmits<{ close: [] }>()

const opener = document.activeElement
const body = useTemplateRef('body')

/** Unless a quick hand has already chosen a field while the dialog was opening. */
function focusFirstField(): void {
  if (document.activeElement instanceof HTMLInputElement) return
  body.value?.querySelector<HTMLElement>('input:checked, input:not([type=radio], :disabled)')?.focus()
}

onUnmounted(() => opener instanceof HTMLElement && opener.focus())
</script>

<template>
  <ElDialog
    :model-value="true"
    :title
    :width
    top="6vh"
    append-to-body
    :close-on-click-modal="false"
    :before-close="() => $emit('close')"
    @opened="focusFirstField"
  >
    <div ref="body" class="dialog-body stack" tabindex="-1"><slot /></div>
    <template #footer><slot name="footer" /></template>
  </ElDialog>
</template>

<style scoped>
.dialog-body {
  max-height: calc(88vh - 9rem);
  margin: -0.25rem;
  padding: 0.25rem;
  overflow: auto;
  outline: none;
}

.dialog-body > :deep(*) {
  flex: none;
}

.dialog-body :deep(.el-form-item) {
  margin: 0;
}

.dialog-body :deep(.el-form-item__label) {
  margin-bottom: 0.125rem;
  color: var(--text-muted);
}

.dialog-body :deep(.el-input-number) {
  width: 100%;
}
</style>
