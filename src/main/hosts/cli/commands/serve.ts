import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import { RENDERER_FOLDER } from '../../../renderer-folder.ts'
import { openBackend, storageStatus } from '../../backend.ts'
import { startBrowserHost } from '../../browser/server.ts'
import { defaultDataFolder } from '../../data-folder.ts'
import { Log } from '../../log.ts'
import { wholeNumber } from '../options.ts'
import { note, noteProblems, print } from '../output.ts'
import { interruption } from '../progress.ts'

interface ServeOptions {
  port?: number
  data?: string
  open?: boolean
  json?: boolean
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { win32: 'explorer', darwin: 'open' }

/** Detached, so that Ctrl-C here does not close the user's browser. */
function openInBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { detached: true, stdio: 'ignore' })
    .on('error', () => note('No browser could be opened: open the address yourself.'))
    .unref()
}

async function serve({ port = 0, data, open, json }: ServeOptions): Promise<void> {
  const stopped = once(interruption(), 'abort')
  const dataFolder = resolve(data ?? defaultDataFolder())
  const log = new Log(dataFolder)
  log.catchUncaught()
  const backend = await openBackend(dataFolder, log)
  try {
    // The console is served all the same, since that is where a backup is restored.
    const { problem } = await storageStatus(backend)
    if (problem) noteProblems([problem])
    const { address, close } = await startBrowserHost(backend, RENDERER_FOLDER, port)
    // On one line, so that a program can read it while the server runs.
    print(json ? JSON.stringify({ address, dataFolder }) : address)
    note(
      `Open that address in a browser on this computer. Data is kept in ${dataFolder}. Ctrl-C stops WardHive.`,
    )
    if (open) openInBrowser(address)
    await stopped
    close()
  } finally {
    await backend.close()
  }
}

export function define(command: Command): void {
  command
    .description('run the console for a browser on this computer, and print its address')
    .option('--port <n>', 'the port to listen on (default: a free one)', wholeNumber(0, 65_535))
    .option('--data <dir>', "the folder for the database, backups and logs (default: the desktop app's)")
    .option('--open', 'open the console in the default browser')
    .action(serve)
}
