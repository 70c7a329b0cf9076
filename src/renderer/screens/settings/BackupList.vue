<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { Backup } from '../../../shared/api/storage.ts'
import { send } from '../../api/client.ts'
import { chooseFile } from '../../api/host.ts'
import { confirmAction, notify, saveAndTell } from '../../components/common/feedback.ts'
import { formatBytes, formatInstant } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import { useStorage } from '../../stores/storage.ts'
import { readBackup, restoreFromFile } from './backups.ts'

const storage = useStorage()
const { busy, run } = useBusy()

const agreesToRestore = (backup: string): Promise<boolean> =>
  confirmAction({
    title: t('settings.backups.confirm'),
    text: t(storage.ready ? 'settings.backups.replaces' : 'settings.backups.recovers', { backup }),
    action: t('settings.backups.restore'),
    danger: storage.ready,
  })

async function restore({ name, createdAt }: Backup): Promise<void> {
  if (await agreesToRestore(formatInstant(createdAt)))
    await run(name, () => send('backups-restore', { name }))
}

async function chooseAndRestore(): Promise<void> {
  const file = await chooseFile('')
  if (file && (await agreesToRestore(file.name))) await run('upload', () => restoreFromFile(file))
}

async function backUp(): Promise<void> {
  await send('backups-create')
  await storage.load()
  notify(t('settings.backups.made'))
}

async function backUpToFile(): Promise<void> {
  const backup = await send('backups-create')
  await storage.load()
  await saveAndTell({ name: backup.name, content: await readBackup(backup) })
}
</script>

<template>
  <PanelCard :title="t('settings.backups.title')" flush>
    <template #actions>
      <template v-if="storage.ready">
        <ElButton :loading="busy === 'create'" @click="run('create', backUp)">{{
          t('settings.backups.create')
        }}</ElButton>
        <ElButton :loading="busy === 'save'" @click="run('save', backUpToFile)">{{
          t('settings.backups.toFile')
        }}</ElButton>
      </template>
      <ElButton :loading="busy === 'upload'" @click="chooseAndRestore">{{
        t('settings.backups.fromFile')
      }}</ElButton>
    </template>
    <p v-if="storage.ready" class="note muted">{{ t('settings.backups.hint') }}</p>
    <p v-if="!storage.status?.backups.length" class="note">{{ t('settings.backups.none') }}</p>
    <div v-else class="backups">
      <table class="data-table">
        <thead>
          <tr>
            <th>{{ t('settings.backups.when') }}</th>
            <th>{{ t('settings.backups.why') }}</th>
            <th class="number">{{ t('settings.backups.size') }}</th>
            <th>
              <span class="visually-hidden">{{ t('common.actions') }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(backup, index) in storage.status.backups" :key="backup.name">
            <td>{{ formatInstant(backup.createdAt) }}</td>
            <td>{{ t(`settings.backups.kinds.${backup.kind}`) }}</td>
            <td class="number">{{ formatBytes(backup.bytes) }}</td>
            <td class="number">
              <ElButton
                type="primary"
                :link="storage.ready || index > 0"
                :loading="busy === backup.name"
                @click="restore(backup)"
              >
                {{
                  t(storage.ready || index > 0 ? 'settings.backups.restore' : 'settings.backups.restoreLast')
                }}
              </ElButton>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </PanelCard>
</template>

<style scoped>
.note {
  padding: var(--gap);
}

.backups {
  max-height: 18rem;
  overflow: auto;
}
</style>
