import { Presets, SingleBar } from 'cli-progress'
import { note } from './output.ts'

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
/** One Ctrl-C can arrive twice, from the terminal and through the launcher or npm. */
const ECHO_MILLISECONDS = 1000

/** Aborts at the first Ctrl-C, so that the command can keep what it has; a later one ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  const stop = () => {
    if (controller.signal.aborted) return
    controller.abort()
    setTimeout(() => STOP_SIGNALS.forEach((name) => process.off(name, stop)), ECHO_MILLISECONDS).unref()
  }
  for (const name of STOP_SIGNALS) process.on(name, stop)
  return controller.signal
}

export interface Progress {
  /** Aborted by Ctrl-C. */
  signal: AbortSignal
  /** `share` runs from 0 to 1. */
  update(share: number, status?: string): void
}

/** Runs long work under a progress bar, which shows only on a terminal. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Promise<Result>,
): Promise<Result> {
  const bar = new SingleBar(
    { format: `${label} {bar} {percentage}% {status}`, barsize: 24, clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  )
  const signal = interruption()
  bar.start(1, 0, { status: '' })
  const result = await work({
    signal,
    update: (share, status = '') => bar.update(share, { status }),
  }).finally(() => bar.stop())
  if (signal.aborted) note('Stopped early; what was found is kept.')
  return result
}
