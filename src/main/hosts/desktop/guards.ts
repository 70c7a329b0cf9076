import { app, session } from 'electron'
import { isOwnPage, isPermitted, staysInApp } from './origin.ts'

/** Closes what Electron leaves open, for every window there will ever be. */
export function installGuards(pageUrl: string): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isPermitted(permission, requestingUrl, pageUrl)),
  )
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) =>
    isPermitted(permission, origin, pageUrl),
  )
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !staysInApp(url, pageUrl) }),
  )
  // The spell checker would fetch its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event) => {
      if (!isOwnPage(event.url, pageUrl)) event.preventDefault()
    })
  })
}

export const CONFINED = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
} as const
