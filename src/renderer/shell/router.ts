import { createRouter, createWebHashHistory } from 'vue-router'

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

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    ...Object.entries(SCREENS).map(([name, component]) => ({ name, path: `/${name}`, component })),
    { path: '/:unknown(.*)*', redirect: '/scenarios' },
  ],
})
