import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ELECTRON_PACKAGE = join(import.meta.dirname, '../node_modules/electron')

/** Electron's executable, if it has been downloaded. Importing the package would start the download. */
export function electronBinary(): string | undefined {
  const record = join(ELECTRON_PACKAGE, 'path.txt')
  if (!existsSync(record)) return undefined
  const binary = join(ELECTRON_PACKAGE, 'dist', readFileSync(record, 'utf8').trim())
  return existsSync(binary) ? binary : undefined
}

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
