<script setup lang="ts">
import { Download, FileUp } from '@lucide/vue'
import { useDropZone, useEventListener } from '@vueuse/core'
import { ElButton } from 'element-plus'
import { useTemplateRef } from 'vue'
import type { FileData } from '../../../shared/api/contract.ts'
import { IMPORT_EXTENSIONS } from '../../../shared/api/exchange.ts'
import { send } from '../../api/client.ts'
import { chooseFile, readFile } from '../../api/host.ts'
import EmptyState from '../common/EmptyState.vue'
import { saveAndTell } from '../common/feedback.ts'
import { useBusy } from '../common/use-busy.ts'
import { useDraftStore } from '../editing/draft-store.ts'
import { language, t, textFor } from '../../i18n.ts'
import type { ImportSource } from './use-import.ts'

defineProps<{ map: boolean }>()
const emit = defineEmits<{ pick: [source: ImportSource] }>()

const drafts = useDraftStore()
const { busy, run } = useBusy()

const DOWNLOADS: Record<string, () => Promise<FileData>> = {
  template: () => send('export-template', { language: language() }),
  workbook: () => send('export-workbook', { draft: drafts.draft, language: language() }),
}

async function take(file: File | null | undefined): Promise<void> {
  if (file) await run('read', async () => emit('pick', await readFile(file)))
}

const { isOverDropZone } = useDropZone(useTemplateRef('zone'), { onDrop: (files) => take(files?.[0]) })

// Excel puts a picture of the cells on the clipboard beside their text.
useEventListener(
  'paste',
  (event) => {
    event.preventDefault()
    event.stopPropagation()
    const text = event.clipboardData?.getData('text/plain')
    if (text?.trim()) emit('pick', { text })
    else void take(event.clipboardData?.files[0])
  },
  { capture: true },
)
</script>

<template>
  <div class="stack">
    <div ref="zone" class="drop-zone" :class="{ over: isOverDropZone }">
      <EmptyState
        :icon="FileUp"
        :title="t(map ? 'import.source.dropMap' : 'import.source.drop')"
        :text="t(map ? 'import.source.mapFormats' : 'import.source.formats')"
      >
        <ElButton
          type="primary"
          :loading="busy === 'read'"
          @click="chooseFile(IMPORT_EXTENSIONS).then(take)"
          >{{ t('import.source.choose') }}</ElButton
        >
      </EmptyState>
    </div>
    <div class="downloads row">
      <ElButton
        v-for="(make, name) in DOWNLOADS"
        :key="name"
        link
        type="primary"
        :loading="busy === name"
        @click="run(name, async () => saveAndTell(await make()))"
      >
        <Download aria-hidden="true" />{{ textFor(`import.source.${name}`) }}
      </ElButton>
    </div>
  </div>
</template>

<style scoped>
.drop-zone {
  border: 2px dashed var(--line-strong);
  border-radius: var(--radius);
}

.over {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.downloads {
  justify-content: space-between;
}
</style>
