<script setup lang="ts">
import { Columns3 } from '@lucide/vue'
import { ElButton, ElCheckbox, ElPopover } from 'element-plus'
import { t } from '../../i18n.ts'
import type { ShownColumns } from './shown-columns.ts'

defineProps<{ columns: ShownColumns; compact?: boolean }>()
</script>

<template>
  <ElPopover trigger="click" placement="bottom-end" width="21rem" :persistent="false" :teleported="false">
    <template #reference>
      <ElButton text :aria-label="t('grid.columns.title')" :title="t('grid.columns.title')">
        <Columns3 aria-hidden="true" /><template v-if="!compact">{{ t('grid.columns.title') }}</template>
      </ElButton>
    </template>
    <ElCheckbox
      v-for="{ name, isShown, isNeeded, toggle } in columns.groups.value"
      :key="name"
      :model-value="isShown"
      :disabled="isNeeded"
      @change="toggle"
    >
      {{ t(`grid.columns.${name}`) }}
    </ElCheckbox>
    <p class="muted">{{ t('grid.columns.inUse') }}</p>
  </ElPopover>
</template>

<style scoped>
.el-button {
  padding-inline: 0.5rem;
}

.el-checkbox {
  display: flex;
}

p {
  font-size: var(--text-s);
}
</style>
