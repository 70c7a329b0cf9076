<script setup lang="ts">
import { ElCheckbox, ElCheckboxGroup } from 'element-plus'
import { computed } from 'vue'
import type { DispatchCheck } from '../../../../shared/api/dispatches.ts'
import { t } from '../../../i18n.ts'

/** Up to this many, each is ticked on its own. */
const FEW = 8

const { tasks } = defineProps<{ tasks: DispatchCheck['leftOut'] }>()
const acknowledged = defineModel<string[]>({ required: true })

const all = computed({
  get: () => acknowledged.value.length === tasks.length,
  set: (ticked) => (acknowledged.value = ticked ? tasks.map(({ task }) => task) : []),
})
</script>

<template>
  <div class="left-out">
    <h3>{{ t('planView.leftOut', { n: tasks.length }) }}</h3>
    <p>{{ t('plan.dispatch.acknowledge') }}</p>
    <ElCheckboxGroup v-model="acknowledged" :aria-label="t('planView.leftOut', { n: tasks.length })">
      <ElCheckbox v-for="{ task, label } in tasks" :key="task" :value="task">{{ label }}</ElCheckbox>
    </ElCheckboxGroup>
    <ElCheckbox v-if="tasks.length > FEW" v-model="all">{{
      t('plan.dispatch.all', { n: tasks.length })
    }}</ElCheckbox>
  </div>
</template>

<style scoped>
.left-out {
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
  height: 1.625rem;
}
</style>
