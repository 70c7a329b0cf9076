import { createRouter, createWebHashHistory } from 'vue-router'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import { connected } from '../api/client.ts'

/** Each is loaded when it is first opened, so that the console starts quickly. */
const SCREENS = {
  today: () => import('../today/TodayScreen.vue'),
  plan: () => import('../plan/PlanScreen.vue'),
  history: () => import('../history/HistoryScreen.vue'),
  roster: () => import('../roster/RosterScreen.vue'),
  fleet: () => import('../fleet/FleetScreen.vue'),
  site: () => import('../site/SiteScreen.vue'),
  scenarios: () => import('../scenarios/ScenariosScreen.vue'),
  lab: () => import('../lab/LabScreen.vue'),
  settings: () => import('../settings/SettingsScreen.vue'),
  help: () => import('../help/HelpScreen.vue'),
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
