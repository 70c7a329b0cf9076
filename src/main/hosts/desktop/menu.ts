import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../../../shared/bridge.ts'
import type { Language } from '../../../shared/messages/index.ts'
import { LABELS, type Label } from './labels.ts'

export interface MenuActions {
  open(command: MenuCommand): void
  saveDiagnostics(): void
}

const SEPARATOR: Item = { type: 'separator' }

const roles = (language: Language, ...names: (Label & Item['role'])[]): Item[] =>
  names.map((role) => ({ role, label: LABELS[language][role] }))

const clipboardItems = (language: Language): Item[] => roles(language, 'cut', 'copy', 'paste', 'selectAll')

/** In place of Electron's default menu, which offers reload and the developer tools. */
export function applicationMenu(language: Language, { open, saveDiagnostics }: MenuActions): Menu {
  const labels = LABELS[language]
  return Menu.buildFromTemplate([
    {
      label: labels.file,
      submenu: [
        { label: labels.settings, accelerator: 'CommandOrControl+,', click: () => open('settings') },
        SEPARATOR,
        ...roles(language, 'quit'),
      ],
    },
    {
      label: labels.edit,
      submenu: [...roles(language, 'undo', 'redo'), SEPARATOR, ...clipboardItems(language)],
    },
    { label: labels.view, submenu: roles(language, 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
    {
      label: labels.help,
      submenu: [
        { label: labels.guide, accelerator: 'F1', click: () => open('guide') },
        { label: labels.diagnostics, click: () => saveDiagnostics() },
        SEPARATOR,
        ...roles(language, 'about'),
      ],
    },
  ])
}

export const textFieldMenu = (language: Language): Menu => Menu.buildFromTemplate(clipboardItems(language))
