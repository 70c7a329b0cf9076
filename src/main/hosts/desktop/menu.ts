import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { EditCommand, MenuCommand } from '../../../shared/bridge.ts'
import type { menu } from '../../../shared/messages/en/index.ts'
import { message, say, type Language } from '../../../shared/messages/index.ts'

export interface MenuActions {
  tellPage(command: MenuCommand): void
  saveDiagnostics(): void
}

export type Label = keyof typeof menu

/** Electron's own labels are English only. */
export const labelIn = (language: Language, name: Label): string => say(message(`menu.${name}`), language)

const SEPARATOR: Item = { type: 'separator' }

const roles = (language: Language, ...names: (Label & Item['role'])[]): Item[] =>
  names.map((role) => ({ role, label: labelIn(language, role) }))

/** In place of Electron's default menu, which offers reload and the developer tools. */
export function applicationMenu(language: Language, { tellPage, saveDiagnostics }: MenuActions): Menu {
  const label = (name: Label) => labelIn(language, name)
  // The roles of these names reach only text fields, never a grid or a plan. The page hears the keys itself.
  const edit = (command: EditCommand, key: string): Item => ({
    label: label(command),
    accelerator: `CommandOrControl+${key}`,
    registerAccelerator: false,
    click: () => tellPage(command),
  })
  return Menu.buildFromTemplate([
    {
      label: label('file'),
      submenu: [
        { label: label('settings'), accelerator: 'CommandOrControl+,', click: () => tellPage('settings') },
        SEPARATOR,
        ...roles(language, 'quit'),
      ],
    },
    {
      label: label('edit'),
      submenu: [
        edit('undo', 'Z'),
        edit('redo', 'Shift+Z'),
        SEPARATOR,
        ...roles(language, 'cut', 'copy', 'paste'),
        edit('selectAll', 'A'),
      ],
    },
    { label: label('view'), submenu: roles(language, 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
    {
      label: label('help'),
      submenu: [
        { label: label('guide'), accelerator: 'F1', click: () => tellPage('guide') },
        { label: label('diagnostics'), click: () => saveDiagnostics() },
        SEPARATOR,
        ...roles(language, 'about'),
      ],
    },
  ])
}

export const textFieldMenu = (language: Language): Menu =>
  Menu.buildFromTemplate(roles(language, 'cut', 'copy', 'paste', 'selectAll'))
