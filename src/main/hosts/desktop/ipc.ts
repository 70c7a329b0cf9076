import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import { CHANNELS } from '../../../shared/channels.ts'
import type { Backend } from '../backend.ts'
import { isOwnPage } from './origin.ts'
import type { Shell } from './shell.ts'

/** Joins the window's page, and nothing else, to the services and the shell. */
export function connectPage(window: BrowserWindow, pageUrl: string, backend: Backend, shell: Shell): void {
  const contents = window.webContents
  const isOurs = ({ sender, senderFrame }: IpcMainInvokeEvent) =>
    sender === contents && senderFrame === contents.mainFrame && isOwnPage(senderFrame.url, pageUrl)

  const handle = (channel: string, answer: (text: string) => Promise<string>) =>
    ipcMain.handle(channel, (event, text: unknown) => {
      if (isOurs(event) && typeof text === 'string') return answer(text)
      backend.log.write('warn', `Refused a message on ${channel} from ${event.senderFrame?.url}`)
      throw new Error('WardHive answers only text from its own page')
    })

  handle(CHANNELS.request, backend.call)
  handle(CHANNELS.shell, (text) => shell.answer(text))
  const unsubscribe = backend.subscribe((text) => {
    if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(CHANNELS.event, text)
  })
  window.on('closed', unsubscribe)
}
