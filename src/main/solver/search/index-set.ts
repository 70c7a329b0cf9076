import type { Random } from '../../../shared/random.ts'
import { NONE } from './masks.ts'

/** A set of small whole numbers with constant-time changes and no allocation. */
export class IndexSet {
  readonly items: Int32Array
  size = 0
  private readonly places: Int32Array

  constructor(bound: number) {
    this.items = new Int32Array(bound)
    this.places = new Int32Array(bound).fill(NONE)
  }

  has(item: number): boolean {
    return this.places[item] !== NONE
  }

  add(item: number): void {
    if (this.has(item)) return
    this.places[item] = this.size
    this.items[this.size++] = item
  }

  delete(item: number): void {
    if (!this.has(item)) return
    const last = this.items[--this.size]
    this.items[this.places[item]] = last
    this.places[last] = this.places[item]
    this.places[item] = NONE
  }

  /** The set must not be empty. */
  pick(random: Random): number {
    return this.items[random.below(this.size)]
  }

  clear(): void {
    while (this.size > 0) this.places[this.items[--this.size]] = NONE
  }
}
