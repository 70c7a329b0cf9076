<script setup lang="ts">
// The problems that one click puts right.
import { WandSparkles } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Draft } from '../../../shared/editing/draft.ts'
import { addDocks, docksLacking } from '../../../shared/editing/set-up.ts'
import { t } from '../../i18n.ts'
import { useDraftStore } from './draft-store.ts'

const drafts = useDraftStore()

const fixes = computed(() => {
  const [n, start] = [docksLacking(drafts.draft), drafts.checked?.quieterStart]
  const docks = n > 0 && {
    why: t('editing.fixes.docksWhy', { n }),
    label: t('editing.fixes.docks', { n }),
    apply: addDocks,
  }
  const dayStart = start && {
    why: t('editing.fixes.dayStartWhy', { time: drafts.checked?.draft.dayStart ?? '00:00' }),
    label: t('editing.fixes.dayStart', { time: start }),
    apply: (draft: Draft) => void (draft.dayStart = start),
  }
  return [docks || [], dayStart || []].flat()
})
</script>

<template>
  <p v-for="{ why, label, apply } in fixes" :key="label" class="quick-fix row">
    {{ why }}
    <ElButton size="small" type="primary" plain @click="drafts.edit(apply)">
      <WandSparkles aria-hidden="true" />{{ label }}
    </ElButton>
  </p>
</template>

<style scoped>
.quick-fix {
  padding: 0.25rem;
}
</style>
