<script setup lang="ts">
import { Route } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { t } from '../../i18n.ts'
import { floorName } from './floor-name.ts'

defineProps<{
  floors: string[]
  /** Those that a route crosses. */
  marked: string[]
}>()

const current = defineModel<string>({ required: true })
</script>

<template>
  <div class="floors" role="group" :aria-label="t('site.floors')">
    <ElButton
      v-for="floor in floors"
      :key="floor"
      :text="floor !== current"
      :type="floor === current ? 'primary' : 'default'"
      :aria-pressed="floor === current"
      @click="current = floor"
    >
      {{ floorName(floor) }}
      <Route v-if="marked.includes(floor)" role="img" :aria-label="t('site.onRoute')" />
    </ElButton>
  </div>
</template>

<style scoped>
.floors {
  display: flex;
  gap: 0.125rem;
  padding: 0.1875rem;
  overflow-x: auto;
  scrollbar-width: thin;
}

.el-button {
  height: 1.75rem;
  padding-inline: 0.625rem;
  border: 0;
}
</style>
