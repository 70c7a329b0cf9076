<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { ElButton } from 'element-plus'
import EmptyState from '../../components/common/EmptyState.vue'
import { t } from '../../i18n.ts'

defineProps<{ failed: boolean }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <EmptyState v-if="failed" :icon="CircleAlert" :title="t('history.failed')">
    <ElButton @click="$emit('retry')">{{ t('common.retry') }}</ElButton>
  </EmptyState>
  <p v-else class="muted" role="status">{{ t('common.loading') }}</p>
</template>

<style scoped>
p {
  padding: 2rem;
  text-align: center;
}
</style>
