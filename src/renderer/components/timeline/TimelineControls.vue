<script setup lang="ts">
import { MoveHorizontal, ZoomIn, ZoomOut } from '@lucide/vue'
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { t } from '../../i18n.ts'
import IconButton from '../common/IconButton.vue'

defineProps<{
  /** Whether a task can be dragged apart from its trip. */
  chained: boolean
}>()
defineEmits<{ zoom: [steps: number]; fit: [] }>()
const movesTrips = defineModel<boolean>('movesTrips')
</script>

<template>
  <div class="controls">
    <template v-if="chained">
      <span class="muted" aria-hidden="true">{{ t('planView.moves.title') }}</span>
      <ElRadioGroup
        v-model="movesTrips"
        size="small"
        :aria-label="t('planView.moves.title')"
        :title="t('planView.moves.hint')"
      >
        <ElRadioButton :value="true">{{ t('planView.moves.trip') }}</ElRadioButton>
        <ElRadioButton :value="false">{{ t('planView.moves.task') }}</ElRadioButton>
      </ElRadioGroup>
    </template>
    <IconButton :icon="ZoomOut" :label="t('planView.zoomOut')" size="small" @click="$emit('zoom', -1)" />
    <IconButton :icon="ZoomIn" :label="t('planView.zoomIn')" size="small" @click="$emit('zoom', 1)" />
    <IconButton :icon="MoveHorizontal" :label="t('planView.zoomToFit')" size="small" @click="$emit('fit')" />
  </div>
</template>

<style scoped>
.controls {
  display: flex;
  flex: none;
  align-items: center;
  font-size: var(--text-s);
}

.el-radio-group {
  margin-inline: 0.375rem;
}
</style>
