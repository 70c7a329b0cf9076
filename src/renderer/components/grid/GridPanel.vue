<script setup lang="ts">
import { Search } from '@lucide/vue'
import { ElInput } from 'element-plus'
import { useTemplateRef } from 'vue'
import { t } from '../../i18n.ts'
import DataGrid from './DataGrid.vue'
import type { Grid } from './grid-model.ts'

const { grid } = defineProps<{ grid: Grid; hasHeader?: (text: string) => boolean }>()
defineEmits<{ misfit: [text: string] }>()

const { sheet, search, order } = grid
const cells = useTemplateRef('cells')

defineExpose({ focus: () => void cells.value?.focus() })
</script>

<template>
  <section class="grid-panel" :aria-label="sheet.label">
    <header class="row">
      <slot name="actions" />
      <ElInput
        v-model="search"
        class="search"
        clearable
        :prefix-icon="Search"
        :placeholder="t('common.search')"
        :aria-label="t('common.search')"
        @keydown.enter="cells?.focus()"
      />
      <slot name="filters" />
    </header>
    <DataGrid ref="cells" :grid :has-header @misfit="$emit('misfit', $event)">
      <div v-if="order.length === 0" class="nothing stack">
        <slot v-if="sheet.rows.length === 0" name="empty" />
        <p v-else class="muted">{{ t('grid.noMatch') }}</p>
      </div>
    </DataGrid>
  </section>
</template>

<style scoped>
.grid-panel {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 11rem;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

header {
  padding: 0.5rem;
  border-bottom: 1px solid var(--line);
}

.search {
  flex: 1 1 6rem;
  width: 6rem;
  max-width: 14rem;
  margin-left: auto;
}

.nothing {
  position: sticky;
  left: 0;
  align-items: center;
  padding: 4rem 20% 0;
  text-align: center;
}
</style>
