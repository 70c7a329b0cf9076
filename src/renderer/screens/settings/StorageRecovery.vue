<script setup lang="ts">
import { DatabaseZap } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { Refusal } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'
import { saveDiagnostics } from '../../api/host.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { confirmAction } from '../../components/common/feedback.ts'
import { formatProblem } from '../../components/common/format.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import { useStorage } from '../../stores/storage.ts'
import BackupList from './BackupList.vue'

const storage = useStorage()
const { busy, run } = useBusy()
const state = computed(() => storage.status?.state ?? 'unavailable')
const cause = computed(() => (storage.status?.problem ? formatProblem(storage.status.problem) : undefined))

async function retry(): Promise<void> {
  const { state, problem } = await send('storage-retry')
  if (state === 'unavailable' && problem) throw new Refusal([problem])
  location.reload()
}

async function startAfresh(): Promise<void> {
  const agreed = await confirmAction({
    title: t('settings.recovery.afreshTitle'),
    text: t('settings.recovery.afreshText'),
    action: t('settings.recovery.afresh'),
    danger: true,
  })
  if (agreed) await send('storage-start-afresh')
}
</script>

<template>
  <div class="recovery">
    <div class="recovery-column stack">
      <h1 class="visually-hidden">WardHive</h1>
      <EmptyState :icon="DatabaseZap" :title="t(`settings.recovery.${state}`)" :text="cause" role="alert">
        <ElButton
          v-if="state === 'unavailable'"
          type="primary"
          :loading="busy === 'retry'"
          @click="run('retry', retry)"
        >
          {{ t('common.retry') }}
        </ElButton>
        <ElButton v-if="state === 'damaged'" @click="run('afresh', startAfresh)">{{
          t('settings.recovery.afresh')
        }}</ElButton>
        <ElButton @click="run('diagnostics', saveDiagnostics)">{{
          t('settings.about.diagnostics')
        }}</ElButton>
      </EmptyState>
      <BackupList v-if="state === 'damaged'" />
      <p v-if="storage.status" class="folder muted">
        {{ t('settings.about.dataFolder') }}: {{ storage.status.dataFolder }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.recovery {
  display: flex;
  height: 100%;
  padding: var(--gap-l);
  overflow: auto;
}

.recovery-column {
  width: min(44rem, 100%);
  margin: auto;
  overflow-wrap: anywhere;
}

.folder {
  text-align: center;
}
</style>
