import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../../../shared/bridge.ts'
import type { menu } from '../../../shared/messages/en/index.ts'
import { message, say, type Language } from '../../../shared/messages/index.ts'

export interface MenuActions {
  open(command: MenuCommand): void
  saveDiagnostics(): void
}

export type Label = keyof typeof menu

/** Electron's own labels are English only. */
export const labelIn = (language: Language, name: Label): string => say(message(`menu.${name}`), language)

const SEPARATOR: Item = { type: 'separator' }

const roles = (language: Language, ...names: (Label & Item['role'])[]): Item[] =>
  names.map((role) => ({ role, label: labelIn(language, role) }))

const clipboardItems = (language: Language): Item[] => roles(language, 'cut', 'copy', 'paste', 'selectAll')

/** In place of Electron's default menu, which offers reload and the developer tools. */
export function applicationMenu(language: Language, { open, saveDiagnostics }: MenuActions): Menu {
  const label = (name: Label) => labelIn(language, name)
  return Menu.buildFromTemplate([
    {
      label: label('file'),
      submenu: [
        { label: label('settings'), accelerator: 'CommandOrControl+,', click: () => open('settings') },
        SEPARATOR,
        ...roles(language, 'quit'),
      ],
    },
    {
      label: label('edit'),
      submenu: [...roles(language, 'undo', 'redo'), SEPARATOR, ...clipboardItems(language)],
    },
    { label: label('view'), submenu: roles(language, 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
    {
      label: label('help'),
      submenu: [
        { label: label('guide'), accelerator: 'F1', click: () => open('guide') },
        { label: label('diagnostics'), click: () => saveDiagnostics() },
        SEPARATOR,
        ...roles(language, 'about'),
      ],
    },
  ])
}

export const textFieldMenu = (language: Language): Menu => Menu.buildFromTemplate(clipboardItems(language))
