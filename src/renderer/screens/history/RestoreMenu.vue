<script setup lang="ts">
import { ChevronDown, Undo2 } from '@lucide/vue'
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { useRouter } from 'vue-router'
import type { Run } from '../../../shared/api/runs.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { send } from '../../api/client.ts'
import { askText, confirmAction, notify } from '../../components/common/feedback.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'

const { record } = defineProps<{ record: Pick<Run, 'scenarioId' | 'revisionId' | 'scenario' | 'date'> }>()

const workspace = useWorkspace()
const router = useRouter()
const { run } = useBusy()

async function show(scenarioId: string): Promise<void> {
  await workspace.open(scenarioId)
  notify(t('history.restore.done'))
  await router.push('/roster')
}

async function asCopy(): Promise<void> {
  const name = await askText({
    title: t('history.restore.asCopy'),
    text: t('history.restore.copyName'),
    action: t('history.restore.action'),
    value: `${record.scenario.name ?? ''} (${record.date})`.slice(-LIMITS.textLength),
  })
  if (name) await show((await send('scenarios-create', { name, draft: record.scenario })).id)
}

async function inPlace(): Promise<void> {
  const { id, name, version, archived } = await send('scenarios-get', { id: record.scenarioId })
  const agreed = await confirmAction({
    title: t('history.restore.inPlace'),
    text: t('history.restore.question', { name }),
    action: t('history.restore.action'),
  })
  if (!agreed) return
  const { saved } = await send('revisions-restore', { id: record.revisionId, expectedVersion: version })
  // Another window saved while the question was open, so the answer was about other work.
  if (!saved) return inPlace()
  if (archived) await send('scenarios-archive', { id, archived: false })
  await show(id)
}
</script>

<template>
  <ElDropdown trigger="click">
    <ElButton
      ><Undo2 aria-hidden="true" />{{ t('history.restore.title') }}<ChevronDown aria-hidden="true"
    /></ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem @click="run('copy', asCopy)">{{ t('history.restore.asCopy') }}</ElDropdownItem>
        <ElDropdownItem @click="run('replace', inPlace)">{{ t('history.restore.inPlace') }}</ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>
