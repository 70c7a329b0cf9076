<script setup lang="ts">
import { FolderOpen, Languages, Moon, Sun } from '@lucide/vue'
import { ElButton, ElOption, ElSelect } from 'element-plus'
import { computed } from 'vue'
import IconButton from '../components/common/IconButton.vue'
import LinkStatus from '../components/link/LinkStatus.vue'
import { language, LANGUAGE_NAMES, t } from '../i18n.ts'
import { isDark } from '../stores/appearance.ts'
import { useSettings } from '../stores/settings.ts'
import { useStorage } from '../stores/storage.ts'
import { useWorkspace } from '../stores/workspace.ts'

const settings = useSettings()
const storage = useStorage()
const workspace = useWorkspace()

const choices = computed(() =>
  workspace.scenarios.filter(({ id, archived }) => !archived || id === workspace.scenarioId),
)
const otherLanguage = computed(() => (language() === 'en' ? 'zh' : 'en'))
const otherTheme = computed(() => (isDark.value ? 'light' : 'dark'))
</script>

<template>
  <header class="top-bar">
    <strong class="brand">WardHive</strong>
    <ElSelect
      v-if="choices.length > 0"
      class="switcher"
      :model-value="workspace.scenarioId"
      :aria-label="t('nav.currentScenario')"
      :placeholder="t('common.noScenario.title')"
      @change="workspace.open"
    >
      <template #prefix><FolderOpen aria-hidden="true" /></template>
      <ElOption v-for="{ id, name } in choices" :key="id" :value="id" :label="name || t('nav.untitled')" />
    </ElSelect>
    <LinkStatus v-if="storage.ready" />
    <ElButton
      text
      class="language"
      :lang="otherLanguage"
      @click="settings.update({ language: otherLanguage })"
    >
      <Languages aria-hidden="true" />{{ LANGUAGE_NAMES[otherLanguage] }}
    </ElButton>
    <IconButton
      :icon="isDark ? Sun : Moon"
      :label="t(`nav.theme.${otherTheme}`)"
      @click="settings.update({ theme: otherTheme })"
    />
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  flex: none;
  align-items: center;
  height: 2.75rem;
  padding: 0 0.5rem 0 var(--gap-l);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.brand {
  margin-right: var(--gap-l);
  font-size: var(--text-l);
  letter-spacing: -0.01em;
}

.switcher {
  --el-border-color: var(--line);
  width: 21rem;
  margin-right: var(--gap);
}

.language {
  margin-left: auto;
}
</style>
