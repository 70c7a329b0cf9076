// Counts one type's ready robots against its minimum cover. It visits only the minutes at which either changes.
import { DAY } from '../../../../shared/model/clock.ts'

const WORDS = (DAY >> 5) + 1

export class CoverTally {
  /** The start and end of each stretch that fell short when last totalled; `gapEnds` entries are in use. */
  readonly gaps = new Int16Array(2 * DAY)
  gapEnds = 0
  private readonly minimum: Int16Array
  private readonly steps = new Int16Array(DAY + 1)
  /** A bit for each minute at which the minimum changes, and for each at which anything does. */
  private readonly minimumChanges = new Int32Array(WORDS)
  private readonly changes: Int32Array

  constructor(minimum: Int16Array) {
    this.minimum = minimum
    for (let minute = 1; minute <= DAY; minute++) {
      if (minute === DAY || minimum[minute] !== minimum[minute - 1])
        this.minimumChanges[minute >> 5] |= 1 << minute
    }
    this.changes = this.minimumChanges.slice()
  }

  addReady(from: number, until: number): void {
    this.steps[from]++
    this.steps[until]--
    this.changes[from >> 5] |= 1 << from
    this.changes[until >> 5] |= 1 << until
  }

  /** The robot-minutes below the minimum. It forgets the robots, ready for the next count. */
  total(): number {
    const { minimum, steps, changes, gaps } = this
    let short = 0
    this.gapEnds = 0
    for (let word = 0, from = 0, ready = 0; word < WORDS; word++) {
      for (let rest = changes[word]; rest !== 0; rest &= rest - 1) {
        const minute = 32 * word + 31 - Math.clz32(rest & -rest)
        if (minimum[from] > ready && minute > from) {
          short += (minimum[from] - ready) * (minute - from)
          gaps[this.gapEnds++] = from
          gaps[this.gapEnds++] = minute
        }
        ready += steps[minute]
        steps[minute] = 0
        from = minute
      }
      changes[word] = this.minimumChanges[word]
    }
    return short
  }
}
