<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { differences } from '../../shared/editing/differences.ts'
import { connected } from '../api/client.ts'
import { attempt, saveAndTell } from '../components/common/feedback.ts'
import { t } from '../i18n.ts'
import { useStorage } from '../stores/storage.ts'
import DraftDifferences from '../components/editing/DraftDifferences.vue'
import type { DraftSession } from '../components/editing/draft-session.ts'
import { rescueFile } from '../components/editing/rescue-file.ts'
import { failureText } from '../components/editing/words.ts'

const { session } = defineProps<{ session: DraftSession }>()

const storage = useStorage()

/** Without the host or the database, recovering means reloading the page, which loses the draft. */
const canRetry = computed(() => connected.value && storage.ready)
const clash = computed(
  () => session.conflict.value && differences(session.conflict.value.draft, session.draft.value),
)

/** A way out that needs no database, for when saving is not going to work again. */
const saveCopy = () => attempt(() => saveAndTell(rescueFile(session.draft.value)))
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
    <DraftDifferences
      :differences="clash"
      :before="t('editing.conflict.theirs')"
      :after="t('editing.conflict.mine')"
    />
  </section>
  <section v-else-if="session.failure.value" class="trouble row">
    <p role="alert">
      <strong>{{ t('editing.saveFailed.title') }}</strong>
      {{
        canRetry
          ? t('editing.saveFailed.text', { cause: failureText(session.failure.value) })
          : t('editing.saveFailed.stranded')
      }}
    </p>
    <ElButton @click="saveCopy">{{ t('editing.saveFailed.copy') }}</ElButton>
    <ElButton v-if="canRetry" @click="session.flush()">{{ t('common.retry') }}</ElButton>
  </section>
</template>

<style scoped>
.trouble {
  flex: none;
  max-height: 35vh;
  padding: var(--gap-s) var(--gap-l);
  border-bottom: 1px solid var(--bad);
  background: var(--bad-soft);
}

p {
  flex: 1;
}
</style>
