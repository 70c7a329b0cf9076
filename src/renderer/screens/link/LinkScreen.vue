<script setup lang="ts">
import { Radio } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { send } from '../../api/client.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { attempt } from '../../components/common/feedback.ts'
import NoScenario from '../../components/common/NoScenario.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { useLoaded } from '../../components/common/use-loaded.ts'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import LinkWorkbench from './LinkWorkbench.vue'
import { switchOff } from './use-set-up.ts'

const workspace = useWorkspace()
const link = useLink()
const { answer, failed, reload } = useLoaded(
  () => workspace.scenarioId,
  async (scenarioId) => ({ scenarioId, setUp: await send('link-set-up') }),
)
const linkedName = computed(() => workspace.scenarios.find(({ id }) => id === link.scenarioId)?.name ?? '')
</script>

<template>
  <NoScenario v-if="!workspace.scenarioId" />
  <ScreenLayout v-else :title="t('nav.link')" :subtitle="workspace.name">
    <EmptyState
      v-if="link.mode !== 'off' && !link.isHere"
      :icon="Radio"
      :title="t('linkView.mode.elsewhere', { name: linkedName })"
    >
      <ElButton type="primary" @click="attempt(() => workspace.open(link.scenarioId))">
        {{ t('linkView.mode.openIt') }}
      </ElButton>
      <ElButton @click="attempt(switchOff)">{{ t('linkView.mode.switchOff') }}</ElButton>
    </EmptyState>
    <LinkWorkbench
      v-else-if="answer?.scenarioId === workspace.scenarioId"
      :key="workspace.scenarioId"
      :scenario-id="workspace.scenarioId"
      :scenario="workspace.scenario ?? { robots: [], modules: [], tasks: [] }"
      :initial="answer.setUp"
    />
    <p v-else-if="failed">
      <ElButton @click="reload">{{ t('common.retry') }}</ElButton>
    </p>
  </ScreenLayout>
</template>
