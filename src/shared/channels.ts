// Kept apart from the bridge, so that the preload bundles nothing else.

/** The desktop's IPC channels. */
export const CHANNELS = {
  request: 'wardhive:request',
  event: 'wardhive:event',
  shell: 'wardhive:shell',
  menu: 'wardhive:menu',
} as const

/** The name under which the preload gives the page its `DesktopBridge`. */
export const BRIDGE_NAME = 'wardhive'

/** The browser host's routes, relative to the page. */
export const ROUTES = {
  request: 'api/request',
  events: 'api/events',
  diagnostics: 'api/diagnostics',
} as const
