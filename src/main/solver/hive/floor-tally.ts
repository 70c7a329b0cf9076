// Counts one type's ready robots against its cover floor. It visits only the minutes at which either changes.
import { DAY } from '../../../shared/model/clock.ts'

const WORDS = (DAY >> 5) + 1

export class FloorTally {
  /** The start and end of each stretch that fell short when last totalled; `gapEnds` entries are in use. */
  readonly gaps = new Int16Array(2 * DAY)
  gapEnds = 0
  private readonly floor: Int16Array
  private readonly steps = new Int16Array(DAY + 1)
  /** A bit for each minute at which the floor changes, and for each at which anything does. */
  private readonly floorChanges = new Int32Array(WORDS)
  private readonly changes: Int32Array

  constructor(floor: Int16Array) {
    this.floor = floor
    for (let minute = 1; minute <= DAY; minute++) {
      if (minute === DAY || floor[minute] !== floor[minute - 1]) this.floorChanges[minute >> 5] |= 1 << minute
    }
    this.changes = this.floorChanges.slice()
  }

  addReady(from: number, until: number): void {
    this.steps[from]++
    this.steps[until]--
    this.changes[from >> 5] |= 1 << from
    this.changes[until >> 5] |= 1 << until
  }

  /** The robot-minutes below the floor. It forgets the robots, ready for the next count. */
  total(): number {
    const { floor, steps, changes, gaps } = this
    let short = 0
    this.gapEnds = 0
    for (let word = 0, from = 0, ready = 0; word < WORDS; word++) {
      for (let rest = changes[word]; rest !== 0; rest &= rest - 1) {
        const minute = 32 * word + 31 - Math.clz32(rest & -rest)
        if (floor[from] > ready && minute > from) {
          short += (floor[from] - ready) * (minute - from)
          gaps[this.gapEnds++] = from
          gaps[this.gapEnds++] = minute
        }
        ready += steps[minute]
        steps[minute] = 0
        from = minute
      }
      changes[word] = this.floorChanges[word]
    }
    return short
  }
}
