<script setup lang="ts">
// Things that must each be acknowledged before a dispatch.
import { ElCheckbox, ElCheckboxGroup } from 'element-plus'
import { computed } from 'vue'
import { t } from '../../../i18n.ts'

/** Up to this many, each is ticked on its own. */
const FEW = 8

const { items } = defineProps<{ title: string; text: string; items: { id: string; label: string }[] }>()
const acknowledged = defineModel<string[]>({ required: true })

const all = computed({
  get: () => acknowledged.value.length === items.length,
  set: (ticked) => (acknowledged.value = ticked ? items.map(({ id }) => id) : []),
})
</script>

<template>
  <div class="tick-list">
    <h3>{{ title }}</h3>
    <p>{{ text }}</p>
    <ElCheckboxGroup v-model="acknowledged" :aria-label="title">
      <ElCheckbox v-for="{ id, label } in items" :key="id" :value="id">{{ label }}</ElCheckbox>
    </ElCheckboxGroup>
    <ElCheckbox v-if="items.length > FEW" v-model="all">{{
      t('plan.dispatch.all', { n: items.length })
    }}</ElCheckbox>
  </div>
</template>

<style scoped>
.tick-list {
  padding: 0.5rem var(--gap);
  border-radius: var(--radius);
  background: var(--warn-soft);
}

.el-checkbox-group {
  display: grid;
  max-height: 9rem;
  overflow-y: auto;
}

.el-checkbox {
  height: auto;
  min-height: 1.625rem;
  white-space: normal;
}
</style>
