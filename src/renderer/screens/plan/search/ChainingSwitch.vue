<script setup lang="ts">
// Offers chaining where the scenario has tasks on a map that could share a trip.
import { ElSwitch } from 'element-plus'
import { computed } from 'vue'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { t } from '../../../i18n.ts'

const drafts = useDraftStore()
const couldHelp = computed(() => (drafts.day?.jobs.filter(({ task }) => task.stops).length ?? 0) > 1)

function setChaining(on: boolean): void {
  drafts.edit((draft) => {
    if (on) draft.chaining = {}
    else delete draft.chaining
  })
}
</script>

<template>
  <label v-if="couldHelp" class="chaining-switch" :title="t('plan.chaining.hint')">
    <ElSwitch :model-value="!!drafts.draft.chaining" size="small" @change="setChaining(!!$event)" />
    {{ t('plan.chaining.offer') }}
  </label>
</template>

<style scoped>
.chaining-switch {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  cursor: pointer;
}

.el-switch {
  height: 1rem;
}
</style>
