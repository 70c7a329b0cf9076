<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { ElButton, ElDialog, ElOption, ElSelect } from 'element-plus'
import { computed, onMounted, ref, shallowRef } from 'vue'
import type { RevisionSummary } from '../../../shared/api/scenarios.ts'
import { differences } from '../../../shared/editing/differences.ts'
import { send } from '../../api/client.ts'
import EmptyState from '../common/EmptyState.vue'
import { attempt, notify } from '../common/feedback.ts'
import { formatInstant } from '../common/format.ts'
import { t } from '../../i18n.ts'
import DraftDifferences from './DraftDifferences.vue'
import type { DraftSession } from './draft-session.ts'
import { useDraftStore } from './draft-store.ts'
import { useEditorPanels } from './panels-store.ts'

const NOW = 'now'

const { session, scenarioId } = defineProps<{ session: DraftSession; scenarioId: string }>()

const drafts = useDraftStore()
const panels = useEditorPanels()
const revisions = shallowRef<RevisionSummary[]>()
const chosenId = ref<string>()
const otherId = ref(NOW)

const fetchRevision = (id = NOW) => (id === NOW ? undefined : attempt(() => send('revisions-get', { id })))
const chosen = computedAsync(() => fetchRevision(chosenId.value), undefined, { shallow: true })
const other = computedAsync(() => fetchRevision(otherId.value), undefined, { shallow: true })
const found = computed(
  () => chosen.value && differences(chosen.value.scenario, other.value?.scenario ?? drafts.draft),
)

const titleOf = (revision?: RevisionSummary): string =>
  revision ? t('editing.revisions.number', { number: revision.number }) : t('editing.revisions.now')

async function list(): Promise<void> {
  revisions.value = (await attempt(() => send('revisions-list', { scenarioId }))) ?? []
  chosenId.value = revisions.value.at(0)?.id
}

async function keepNow(): Promise<void> {
  await session.flush()
  await attempt(() => send('revisions-checkpoint', { scenarioId }))
  await list()
}

async function restore(): Promise<void> {
  const revision = chosen.value
  if (!revision) return
  await attempt(async () => {
    await session.restore(revision)
    panels.revisions = false
    notify(t('editing.revisions.restored', { number: revision.number }))
  })
}

onMounted(() => session.flush().then(list))
</script>

<template>
  <ElDialog
    v-model="panels.revisions"
    :title="t('editing.revisions.title')"
    width="62rem"
    align-center
    append-to-body
  >
    <div class="revisions">
      <fieldset :aria-label="t('editing.revisions.title')">
        <label v-for="revision in revisions" :key="revision.id">
          <input v-model="chosenId" type="radio" name="revision" :value="revision.id" />
          <span>
            <strong>{{ titleOf(revision) }}</strong> · {{ t(`editing.revisions.causes.${revision.cause}`) }}
            <span class="muted when">{{ formatInstant(revision.createdAt) }}</span>
          </span>
        </label>
      </fieldset>
      <div v-if="found" class="comparison stack">
        <div class="row">
          <span>{{ t('editing.revisions.compare', { revision: titleOf(chosen) }) }}</span>
          <ElSelect
            v-model="otherId"
            :aria-label="t('editing.revisions.other')"
            filterable
            style="width: 12rem"
          >
            <ElOption :value="NOW" :label="titleOf()" />
            <ElOption
              v-for="revision in revisions"
              :key="revision.id"
              :value="revision.id"
              :label="titleOf(revision)"
            />
          </ElSelect>
          <span class="muted" role="status">{{ t('editing.revisions.count', { n: found.length }) }}</span>
        </div>
        <DraftDifferences
          v-if="found.length > 0"
          :differences="found"
          :before="titleOf(chosen)"
          :after="titleOf(other)"
        />
      </div>
      <EmptyState v-else :title="t(revisions?.length === 0 ? 'editing.revisions.none' : 'common.loading')" />
    </div>
    <template #footer>
      <ElButton class="keep" :disabled="!drafts.scenario" @click="keepNow">{{
        t('editing.revisions.keep')
      }}</ElButton>
      <ElButton @click="panels.revisions = false">{{ t('common.close') }}</ElButton>
      <ElButton v-if="chosen" type="primary" @click="restore">
        {{ t('editing.revisions.restore', { number: chosen.number }) }}
      </ElButton>
    </template>
  </ElDialog>
</template>

<style scoped>
.revisions {
  display: grid;
  grid-template: minmax(0, 1fr) / 16rem minmax(0, 1fr);
  gap: var(--gap-l);
  height: 58vh;
}

fieldset {
  margin: 0;
  padding: 0;
  overflow: auto;
  border: 0;
}

label {
  display: flex;
  align-items: baseline;
  gap: 0.5rem;
  padding: var(--gap-s) 0.5rem;
  border-radius: var(--radius);
  accent-color: var(--accent);
  cursor: pointer;
}

label:has(:checked) {
  background: var(--accent-soft);
}

.when {
  display: block;
  font-size: var(--text-s);
}

.keep {
  margin-right: auto;
}
</style>
