// The built command line, as a process of its own.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuilt, LAUNCHER } from '../../scripts/build.ts'
import { temporaryFolder } from './application.ts'

const isWritable = (content) => typeof content === 'string' || content instanceof Uint8Array

/** A folder holding `files` (text, bytes, or values to write as JSON), in which to run commands. */
export async function commandLine(files = {}) {
  await ensureBuilt()
  const folder = temporaryFolder()
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), isWritable(content) ? content : JSON.stringify(content))

  /** `line` is split at spaces. */
  function start(line) {
    const child = spawn(process.execPath, [LAUNCHER, ...line.split(' ').filter(Boolean)], { cwd: folder })
    const collected = (stream) => {
      const pieces = []
      stream.setEncoding('utf8').on('data', (piece) => pieces.push(piece))
      return () => pieces.join('')
    }
    const [stdout, stderr] = [collected(child.stdout), collected(child.stderr)]
    return {
      child,
      ended: once(child, 'close').then(([code]) => ({ code, stdout: stdout(), stderr: stderr() })),
    }
  }
  return {
    folder,
    start,
    run: (line) => start(line).ended,
    read: (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')),
  }
}
