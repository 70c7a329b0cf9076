<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { TableKind } from '../../../shared/cells/columns.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { notify } from '../common/feedback.ts'
import { useDraftStore } from '../editing/draft-store.ts'
import { t } from '../../i18n.ts'
import ImportFrame from './ImportFrame.vue'
import ImportReview from './ImportReview.vue'
import SourcePicker from './SourcePicker.vue'
import type { ImportSource } from './use-import.ts'

const { kind, text } = defineProps<{
  /** What the screen behind is about. A file that plainly holds something else is still read as what it is. */
  kind?: TableKind | 'site'
  /** Pasted cells to start from. */
  text?: string
}>()

const open = defineModel<boolean>({ required: true })

const emit = defineEmits<{ imported: [] }>()

const drafts = useDraftStore()
const source = shallowRef<ImportSource>()
const title = computed(() => t(kind === 'site' ? 'import.mapTitle' : 'import.title'))

watch(open, () => open.value && (source.value = text ? { text } : undefined), { immediate: true })

function accept(draft: Draft): void {
  if (!open.value) return
  open.value = false
  drafts.edit(() => draft)
  emit('imported')
  notify(t('import.done'))
}
</script>

<template>
  <ImportFrame v-model="open" :title :reviewing="source !== undefined">
    <ImportReview
      v-if="source"
      :source
      :base="drafts.draft"
      :kind="kind === 'site' ? undefined : kind"
      @accept="accept"
      @back="source = undefined"
      @cancel="open = false"
    />
    <SourcePicker v-else :map="kind === 'site'" @pick="source = $event" />
  </ImportFrame>
</template>
