import { SILENCE_MS } from './fleet.ts'

/** Whether a robot's last report still holds. It goes by the computer's timer, never by a ward's clock. */
export class Presence {
  /** The last report, or else the last break in the link. */
  private since = performance.now()
  private isHeard = false
  private isOffline = false

  get quietFor(): number {
    return performance.now() - this.since
  }

  get isCurrent(): boolean {
    return this.isHeard && !this.isSilent
  }

  get isSilent(): boolean {
    return this.isOffline || this.quietFor > SILENCE_MS
  }

  hear(): void {
    ;[this.since, this.isHeard, this.isOffline] = [performance.now(), true, false]
  }

  doubt(): void {
    ;[this.since, this.isHeard] = [performance.now(), false]
  }

  setOffline(isOffline: boolean): void {
    this.isOffline = isOffline
    if (isOffline) this.isHeard = false
  }
}

/** Spaces out the repeats of one message: after 1, 2, 4 and then every 8 seconds. */
export class Repeats {
  private subject?: string
  private times = 0
  private lastAt = 0

  count(subject: string): number {
    return subject === this.subject ? this.times : 0
  }

  isDue(subject: string): boolean {
    const times = this.count(subject)
    return times === 0 || performance.now() - this.lastAt >= 1000 * 2 ** Math.min(times - 1, 3)
  }

  /** Counts one more, if it is due. */
  take(subject: string): boolean {
    if (!this.isDue(subject)) return false
    ;[this.times, this.subject, this.lastAt] = [this.count(subject) + 1, subject, performance.now()]
    return true
  }

  reset(): void {
    this.subject = undefined
  }
}
