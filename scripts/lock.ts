import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

function isAbandoned(file) {
  try {
    process.kill(Number(readFileSync(file, 'utf8')), 0)
    return false
  } catch (failure) {
    return failure.code === 'ESRCH'
  }
}

function take(file) {
  if (isAbandoned(file)) rmSync(file, { force: true })
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' })
    return true
  } catch (failure) {
    if (failure.code === 'EEXIST') return false
    throw failure
  }
}

/** Test files run in separate processes; this lets one of them at a time do `work`. */
export async function withLock(file, work) {
  while (!take(file)) await setTimeout(100)
  try {
    return await work()
  } finally {
    rmSync(file, { force: true })
  }
}
