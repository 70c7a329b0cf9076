<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, onMounted } from 'vue'
import { THEMES } from '../../../shared/api/settings.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { isDesktop, saveDiagnostics } from '../../api/host.ts'
import { formatBytes } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import { language, LANGUAGE_NAMES, t } from '../../i18n.ts'
import { useSettings } from '../../stores/settings.ts'
import { useStorage } from '../../stores/storage.ts'
import BackupList from './BackupList.vue'

const settings = useSettings()
const storage = useStorage()
const { busy, run } = useBusy()

const chosenLanguage = computed({ get: language, set: (chosen) => settings.update({ language: chosen }) })
const chosenTheme = computed({ get: () => settings.values.theme, set: (theme) => settings.update({ theme }) })

onMounted(storage.load)
</script>

<template>
  <ScreenLayout :title="t('nav.settings')">
    <div class="columns">
      <div class="stack">
        <PanelCard :title="t('settings.appearance')">
          <div class="fields">
            <span class="muted">{{ t('settings.language') }}</span>
            <ElRadioGroup v-model="chosenLanguage" :aria-label="t('settings.language')">
              <ElRadioButton v-for="(name, code) in LANGUAGE_NAMES" :key="code" :value="code" :lang="code">{{
                name
              }}</ElRadioButton>
            </ElRadioGroup>
            <span class="muted">{{ t('settings.theme') }}</span>
            <ElRadioGroup v-model="chosenTheme" :aria-label="t('settings.theme')">
              <ElRadioButton v-for="theme in THEMES" :key="theme" :value="theme">{{
                t(`settings.themes.${theme}`)
              }}</ElRadioButton>
            </ElRadioGroup>
          </div>
        </PanelCard>
        <PanelCard :title="t('settings.about.title')">
          <template #actions>
            <ElButton :loading="busy === 'diagnostics'" @click="run('diagnostics', saveDiagnostics)">{{
              t('settings.about.diagnostics')
            }}</ElButton>
          </template>
          <dl class="fields">
            <dt class="muted">{{ t('settings.about.version') }}</dt>
            <dd>
              WardHive {{ PRODUCT_VERSION }} ·
              {{ t(isDesktop ? 'settings.about.desktop' : 'settings.about.browser') }}
            </dd>
            <dt class="muted">{{ t('settings.about.dataFolder') }}</dt>
            <dd>{{ storage.status?.dataFolder }}</dd>
            <dt class="muted">{{ t('settings.about.dataSize') }}</dt>
            <dd>{{ formatBytes(storage.status?.bytes ?? 0) }}</dd>
            <dt class="muted">{{ t('settings.about.privacy') }}</dt>
            <dd>{{ t('settings.about.offline') }}</dd>
            <dt class="muted">{{ t('settings.about.licence') }}</dt>
            <dd>MIT</dd>
          </dl>
        </PanelCard>
      </div>
      <div class="stack"><BackupList /></div>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(30rem, 1fr));
  gap: var(--gap);
  max-width: 96rem;
}

.fields {
  display: grid;
  grid-template-columns: 7rem 1fr;
  align-items: center;
  gap: 0.5rem var(--gap);
  overflow-wrap: anywhere;
}
</style>
