<script setup lang="ts">
import { ShieldAlert } from '@lucide/vue'
import { ElButton, ElButtonGroup } from 'element-plus'
import { computed } from 'vue'
import { LINK_MODES, type LinkMode } from '../../../shared/link/settings.ts'
import { confirmAction } from '../../components/common/feedback.ts'
import { formatMessage } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'

defineProps<{ robots: number }>()
const emit = defineEmits<{ choose: [LinkMode] }>()

const link = useLink()
const heard = computed(() => [...link.robots.values()].filter(({ isStale }) => !isStale).length)
const problem = computed(() => link.alerts.find(({ kind }) => kind === 'connection'))

const confirmSending = () =>
  confirmAction({
    title: t('linkView.mode.confirm'),
    text: t('linkView.mode.safety'),
    action: t('linkView.mode.start'),
  })

async function choose(mode: LinkMode): Promise<void> {
  if (mode !== link.mode && (mode !== 'send' || (await confirmSending()))) emit('choose', mode)
}
</script>

<template>
  <PanelCard>
    <div class="mode">
      <!-- Buttons, since an arrow key on a radio group would switch the link on. -->
      <ElButtonGroup role="group" :aria-label="t('linkView.mode.title')">
        <ElButton
          v-for="mode in LINK_MODES"
          :key="mode"
          :type="mode === link.mode ? 'primary' : 'default'"
          :aria-pressed="mode === link.mode"
          @click="choose(mode)"
        >
          {{ t(`linkView.mode.${mode}`) }}
        </ElButton>
      </ElButtonGroup>
      <p>
        {{ t(`linkView.mode.about.${link.mode}`) }}
        <strong v-if="problem" class="problem">{{ formatMessage(problem.what) }}</strong>
        <strong v-else-if="link.connection === 'connected'">
          {{ t('linkView.mode.heard', { heard, all: Math.max(robots, heard) }) }}
        </strong>
      </p>
    </div>
    <p class="safety muted"><ShieldAlert aria-hidden="true" />{{ t('linkView.mode.safety') }}</p>
  </PanelCard>
</template>

<style scoped>
.mode,
.safety {
  display: flex;
  align-items: center;
  gap: var(--gap);
}

.el-button-group {
  flex: none;
}

.safety {
  gap: var(--gap-s);
  margin-top: 0.5rem;
}

.problem {
  color: var(--bad);
}
</style>
