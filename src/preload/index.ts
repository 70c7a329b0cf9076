import { contextBridge, ipcRenderer } from 'electron'
import type { DesktopBridge } from '../shared/bridge.ts'
import { BRIDGE_NAME, CHANNELS } from '../shared/channels.ts'

const subscription = (channel: string) => (listener: (text: string) => void) => {
  // The event object stays here: it would hand the page `ipcRenderer`.
  const relay = (_event: unknown, text: string) => listener(text)
  ipcRenderer.on(channel, relay)
  return () => void ipcRenderer.off(channel, relay)
}

const bridge: DesktopBridge = {
  request: (text) => ipcRenderer.invoke(CHANNELS.request, text),
  shell: (text) => ipcRenderer.invoke(CHANNELS.shell, text),
  onEvent: subscription(CHANNELS.event),
  onMenuCommand: subscription(CHANNELS.menu),
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge)
