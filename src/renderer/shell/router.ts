import type { Component } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'

const screens = import.meta.glob<Component>('../*/*Screen.vue')

/** A screen's folder is its route's name and path. */
const routes = Object.entries(screens).map(([file, component]) => {
  const name = file.split('/')[1]
  return { name, path: `/${name}`, component }
})

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [...routes, { path: '/:unknown(.*)*', redirect: '/scenarios' }],
})
