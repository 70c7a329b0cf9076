<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { t } from '../../i18n.ts'
import EmptyState from './EmptyState.vue'
</script>

<template>
  <EmptyState :icon="FolderOpen" :title="t('common.noScenario.title')" :text="t('common.noScenario.text')">
    <ElButton type="primary" @click="$router.push({ name: 'scenarios' })">
      {{ t('common.noScenario.action') }}
    </ElButton>
  </EmptyState>
</template>
