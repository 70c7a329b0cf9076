<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { differences } from '../../shared/editing/differences.ts'
import { safeFileName } from '../../shared/file-names.ts'
import { attempt, saveAndTell } from '../common/feedback.ts'
import { t } from '../i18n.ts'
import DifferenceTable from './DifferenceTable.vue'
import type { DraftSession } from './draft-session.ts'
import { failureText } from './wording.ts'

const { session } = defineProps<{ session: DraftSession }>()

const clash = computed(
  () => session.conflict.value && differences(session.conflict.value.draft, session.draft.value),
)

/** A way out that needs no database, for when saving is not going to work again. */
function saveCopy(): void {
  const draft = session.draft.value
  void attempt(() =>
    saveAndTell({ name: safeFileName(draft.name ?? '', 'json'), content: JSON.stringify(draft) }),
  )
}
</script>

<template>
  <section v-if="clash" class="trouble stack">
    <div class="row">
      <p role="alert">
        <strong>{{ t('editing.conflict.title') }}</strong> {{ t('editing.conflict.text') }}
      </p>
      <ElButton @click="attempt(() => session.keep('theirs'))">{{
        t('editing.conflict.takeTheirs')
      }}</ElButton>
      <ElButton @click="attempt(() => session.keep('mine'))">{{ t('editing.conflict.keepMine') }}</ElButton>
    </div>
    <DifferenceTable
      :differences="clash"
      :before="t('editing.conflict.theirs')"
      :after="t('editing.conflict.mine')"
    />
  </section>
  <section v-else-if="session.failure.value" class="trouble row">
    <p role="alert">
      <strong>{{ t('editing.saveFailed.title') }}</strong> {{ t('editing.saveFailed.text') }}
      {{ failureText(session.failure.value) }}
    </p>
    <ElButton @click="saveCopy">{{ t('editing.saveFailed.copy') }}</ElButton>
    <ElButton @click="session.flush()">{{ t('common.retry') }}</ElButton>
  </section>
</template>

<style scoped>
.trouble {
  flex: none;
  max-height: 35vh;
  padding: var(--gap-s) var(--gap);
  border: 1px solid var(--bad);
  border-radius: var(--radius);
  background: var(--bad-soft);
}

p {
  flex: 1;
}
</style>
