<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { ElButton } from 'element-plus'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { t } from '../../i18n.ts'

defineProps<{ title: string; subtitle?: string }>()
</script>

<template>
  <ScreenLayout :title :subtitle>
    <template #toolbar
      ><ElButton class="back" @click="$router.push({ name: 'history' })"
        ><ArrowLeft aria-hidden="true" />{{ t('nav.history') }}</ElButton
      ></template
    >
    <template #actions><slot name="actions" /></template>
    <div class="columns">
      <div v-if="$slots.side" class="side stack"><slot name="side" /></div>
      <slot />
    </div>
  </ScreenLayout>
</template>

<style scoped>
.back {
  order: -1;
  margin-right: 0.25rem;
}

.columns {
  display: flex;
  flex: 1;
  justify-content: center;
  gap: var(--gap);
  min-height: 0;
}

.side {
  flex: none;
  width: 19rem;
}
</style>
