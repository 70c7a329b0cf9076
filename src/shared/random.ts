import seedrandom from 'seedrandom'

/** Seeded draws: the same seed gives the same sequence on every machine. */
export class Random {
  // xoshiro128** (Blackman and Vigna), seeded by seedrandom: its state stays in integers, which the
  // solver's inner loop needs.
  private readonly state: Int32Array

  constructor(seed: string) {
    const source = seedrandom(seed)
    this.state = Int32Array.from({ length: 4 }, () => source.int32())
  }

  /** In [0, 1). */
  next(): number {
    const { state } = this
    const scaled = Math.imul(state[1], 5)
    const result = Math.imul((scaled << 7) | (scaled >>> 25), 9)
    const shifted = state[1] << 9
    state[2] ^= state[0]
    state[3] ^= state[1]
    state[1] ^= state[2]
    state[0] ^= state[3]
    state[2] ^= shifted
    state[3] = (state[3] << 11) | (state[3] >>> 21)
    return (result >>> 0) / 2 ** 32
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return (this.next() * bound) | 0
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1)
  }

  chance(probability: number): boolean {
    return this.next() < probability
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)]
  }

  /** Shuffles the first `length` items in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(
    items: Items,
    length = items.length,
  ): Items {
    for (let last = length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      const item = items[last]
      items[last] = items[other]
      items[other] = item
    }
    return items
  }
}
