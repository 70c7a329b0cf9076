<script setup lang="ts">
// What the live link is doing, and the one control that pauses it. Nothing while it is off.
import { Pause, Play, Radio, TriangleAlert } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { attempt } from '../common/feedback.ts'

const link = useLink()
const workspace = useWorkspace()
const router = useRouter()

const status = computed(() => {
  if (link.connection !== 'connected') return link.connection === 'failed' ? 'failed' : 'connecting'
  if (link.mode !== 'send') return 'watch'
  return link.isPaused ? 'paused' : 'send'
})

async function showAlerts(): Promise<void> {
  if (!link.isHere) await workspace.open(link.scenarioId)
  await router.push({ name: 'today' })
}
</script>

<template>
  <div v-if="link.mode !== 'off'" class="link-status">
    <span class="status" :class="status" role="status">
      <Radio aria-hidden="true" />{{ t(`linkView.status.${status}`) }}
    </span>
    <ElButton
      v-if="link.mode === 'send'"
      size="small"
      :type="link.isPaused ? 'primary' : 'default'"
      :title="t('linkView.status.pauseHint')"
      @click="attempt(() => link.setPaused(!link.isPaused))"
    >
      <component :is="link.isPaused ? Play : Pause" aria-hidden="true" />
      {{ t(link.isPaused ? 'linkView.status.resume' : 'linkView.status.pause') }}
    </ElButton>
    <!-- Last, so that an alert does not move the pause from under the pointer. -->
    <ElButton v-if="link.alerts.length" size="small" type="danger" @click="attempt(showAlerts)">
      <TriangleAlert aria-hidden="true" />{{ t('linkView.status.alerts', { n: link.alerts.length }) }}
    </ElButton>
  </div>
</template>

<style scoped>
.link-status,
.status {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  white-space: nowrap;
}

.status {
  gap: var(--gap-s);
  padding: 0.125rem 0.625rem;
  border-radius: 1rem;
  background: var(--good-soft);
  color: var(--good);
  font-weight: 600;
}

.connecting,
.paused {
  background: var(--warn-soft);
  color: var(--warn);
}

.failed {
  background: var(--bad-soft);
  color: var(--bad);
}
</style>
