import { homedir } from 'node:os'
import { join } from 'node:path'

function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support')
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
}

/** Both hosts' default: inside Electron's `userData`, in a folder of its own clear of Chromium's files. */
export const defaultDataFolder = (): string => join(applicationData(), 'WardHive', 'data')
