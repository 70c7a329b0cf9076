<script setup lang="ts">
import {
  Activity,
  Bot,
  ChartGantt,
  CircleHelp,
  ClipboardList,
  FlaskConical,
  FolderOpen,
  History,
  Map as MapIcon,
  Radio,
  Scale,
  Settings,
} from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { useRouter } from 'vue-router'
import { t } from '../i18n.ts'
import logo from '../components/common/logo.svg'

const GROUPS = [
  { today: Activity, plan: ChartGantt, history: History },
  { roster: ClipboardList, fleet: Bot, site: MapIcon, 'what-if': Scale },
  { link: Radio, scenarios: FolderOpen, lab: FlaskConical, settings: Settings, help: CircleHelp },
]
const SCREENS = GROUPS.flatMap(Object.keys)
/** Digits count from the top. There are only ten, so some screens have a letter. */
const LETTERS: Record<string, string | undefined> = { 'what-if': 'I', link: 'L' }
const NUMBERED = SCREENS.filter((screen) => !LETTERS[screen])
const keyOf = (screen: string): string => LETTERS[screen] ?? String((NUMBERED.indexOf(screen) + 1) % 10)

const router = useRouter()

useEventListener('keydown', (event) => {
  const screen = SCREENS.find((name) => event.code.replace(/^(Digit|Key)/, '') === keyOf(name))
  if (!screen || !event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return
  // On a Mac, Option with a key types a sign such as #.
  if (event.key.toUpperCase() !== keyOf(screen) && event.target instanceof HTMLInputElement) return
  event.preventDefault()
  void router.push(`/${screen}`)
})
</script>

<template>
  <nav :aria-label="t('nav.label')">
    <img :src="logo" alt="WardHive" />
    <ul v-for="(group, index) in GROUPS" :key="index">
      <li v-for="(icon, screen) in group" :key="screen">
        <RouterLink
          :to="`/${screen}`"
          :title="`Alt+${keyOf(screen)}`"
          :aria-keyshortcuts="`Alt+${keyOf(screen)}`"
        >
          <component :is="icon" aria-hidden="true" />
          {{ t(`nav.${screen}`) }}
        </RouterLink>
      </li>
    </ul>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  width: 4.75rem;
  overflow: hidden auto;
  background: var(--nav);
  scrollbar-width: none;
}

img {
  flex: none;
  height: 1.75rem;
  margin: 0.5rem 0;
}

ul {
  margin: 0 var(--gap-s);
  padding: var(--gap-s) 0;
  border-top: 1px solid var(--nav-active);
  list-style: none;
}

ul:last-child {
  margin-top: auto;
}

a {
  display: grid;
  justify-items: center;
  gap: 0.125rem;
  padding: 0.4375rem 0 0.3125rem;
  border-radius: var(--radius);
  outline-color: var(--honey);
  outline-offset: -2px;
  color: var(--nav-text);
  font-size: var(--text-s);
  text-decoration: none;
}

a svg {
  font-size: 1rem;
}

a:hover,
a[aria-current] {
  background: var(--nav-active);
  color: white;
}

a[aria-current] svg {
  color: var(--honey);
}
</style>
