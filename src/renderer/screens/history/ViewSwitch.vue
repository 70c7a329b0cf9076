<script setup lang="ts">
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { onMounted, useTemplateRef } from 'vue'
import { t } from '../../i18n.ts'

defineProps<{ current: 'records' | 'trends' }>()

const frame = useTemplateRef('frame')
// Each view has a switch of its own, so the keyboard's place has to be handed on.
onMounted(
  () => history.state?.switched && frame.value?.querySelector<HTMLElement>('.is-active input')?.focus(),
)
</script>

<template>
  <div ref="frame">
    <ElRadioGroup
      :model-value="current"
      :aria-label="t('nav.history')"
      @update:model-value="
        $router.push({ name: 'history', query: { view: String($event) }, state: { switched: true } })
      "
    >
      <ElRadioButton v-for="view in ['records', 'trends']" :key="view" :value="view">
        {{ t(`history.views.${view}`) }}
      </ElRadioButton>
    </ElRadioGroup>
  </div>
</template>
