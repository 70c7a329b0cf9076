<script setup lang="ts">
import { onKeyStroke, useEventListener } from '@vueuse/core'
import { ElAlert, ElConfigProvider } from 'element-plus'
import en from 'element-plus/es/locale/lang/en'
import zh from 'element-plus/es/locale/lang/zh-cn'
import { useTemplateRef, watch, watchEffect } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { connected } from '../api/client.ts'
import { onMenuCommand } from '../api/host.ts'
import { dismissFailure } from '../components/common/feedback.ts'
import { formatProblem } from '../components/common/format.ts'
import { useDraftStore } from '../components/editing/draft-store.ts'
import SaveFailureBanner from './SaveFailureBanner.vue'
import { language, t, textFor } from '../i18n.ts'
import StorageRecovery from '../screens/settings/StorageRecovery.vue'
import { runEditCommand } from './edit-commands.ts'
import { keepFocus } from './keep-focus.ts'
import SideNav from './SideNav.vue'
import { useStorage } from '../stores/storage.ts'
import TopBar from './TopBar.vue'

const storage = useStorage()
const drafts = useDraftStore()
const route = useRoute()
const router = useRouter()
const main = useTemplateRef('main')

/** Opens the chapter about the current screen. */
function openGuide(): void {
  if (route.name !== 'help') void router.push({ name: 'help', query: { chapter: String(route.name) } })
}

keepFocus()
onMenuCommand((command) => {
  if (command === 'guide') openGuide()
  else if (command === 'settings') void router.push('/settings')
  else runEditCommand(command)
})
onKeyStroke('F1', (event) => {
  event.preventDefault()
  openGuide()
})

// A browser would leave the console to show a file that is dropped beside its target.
useEventListener(['dragover', 'drop'], (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
})

watch(
  () => route.name,
  (_, left) => left && dismissFailure(),
)

watchEffect(() => {
  document.title = typeof route.name === 'string' ? `${textFor(`nav.${route.name}`)} · WardHive` : 'WardHive'
})
</script>

<template>
  <ElConfigProvider :locale="{ en, zh }[language()]">
    <div class="console">
      <a class="skip" href="#" @click.prevent="main?.focus()">{{ t('nav.skip') }}</a>
      <SideNav v-if="storage.ready" />
      <div class="console-column">
        <TopBar />
        <ElAlert v-if="!connected" type="error" :title="t('nav.disconnected')" :closable="false" show-icon />
        <ElAlert
          v-if="storage.ready && storage.status?.problem"
          type="warning"
          :title="formatProblem(storage.status.problem)"
          show-icon
        />
        <SaveFailureBanner v-if="drafts.session" :session="drafts.session" />
        <main ref="main" tabindex="-1">
          <RouterView v-if="storage.ready" />
          <StorageRecovery v-else />
        </main>
      </div>
    </div>
  </ElConfigProvider>
</template>

<style scoped>
.console {
  display: flex;
  height: 100%;
}

.console-column {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.el-alert {
  border-radius: 0;
}

main {
  flex: 1;
  min-height: 0;
  outline: none;
}

.skip {
  position: absolute;
  z-index: 10;
  padding: var(--gap);
  background: var(--surface);
}

.skip:not(:focus) {
  translate: 0 -100%;
}
</style>
