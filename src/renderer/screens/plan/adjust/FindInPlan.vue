<script setup lang="ts">
import { ElSelectV2 } from 'element-plus'
import { computed } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import { t } from '../../../i18n.ts'
import { useSelection } from '../selection-store.ts'

const { day } = defineProps<{ day: Day }>()
const selection = useSelection()

const options = computed(() =>
  [
    ...day.robots.map(({ id, label }) => ({ label, select: () => selection.selectRobot(id) })),
    ...day.jobs.map(({ id, label }) => ({ label, select: () => selection.selectTask(id) })),
  ].map((option, value) => ({ ...option, value })),
)
</script>

<template>
  <ElSelectV2
    class="find"
    :model-value="undefined"
    :options
    :placeholder="t('plan.adjust.find')"
    :aria-label="t('plan.adjust.find')"
    size="small"
    filterable
    default-first-option
    @change="options[$event].select()"
  />
</template>

<style scoped>
.find {
  width: 15rem;
  margin-right: 0.5rem;
}
</style>
