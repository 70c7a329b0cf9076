import { createRouter, createWebHashHistory } from 'vue-router'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import { connected } from '../api/client.ts'

/** Each is loaded when it is first opened, so that the console starts quickly. */
const SCREENS = {
  today: () => import('../screens/today/TodayScreen.vue'),
  plan: () => import('../screens/plan/PlanScreen.vue'),
  history: () => import('../screens/history/HistoryScreen.vue'),
  roster: () => import('../screens/roster/RosterScreen.vue'),
  fleet: () => import('../screens/fleet/FleetScreen.vue'),
  site: () => import('../screens/site/SiteScreen.vue'),
  'what-if': () => import('../screens/what-if/WhatIfScreen.vue'),
  link: () => import('../screens/link/LinkScreen.vue'),
  scenarios: () => import('../screens/scenarios/ScenariosScreen.vue'),
  lab: () => import('../screens/lab/LabScreen.vue'),
  settings: () => import('../screens/settings/SettingsScreen.vue'),
  help: () => import('../screens/help/HelpScreen.vue'),
}

/** Without the host, a screen that has not been loaded yet cannot be. That is no fault. */
const loader = (load: () => Promise<object>) => () =>
  load().catch((failure: unknown) => {
    if (connected.value) throw failure
    refuse(message('host.disconnected'))
  })

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    ...Object.entries(SCREENS).map(([name, load]) => ({ name, path: `/${name}`, component: loader(load) })),
    { path: '/:unknown(.*)*', redirect: '/scenarios' },
  ],
})
