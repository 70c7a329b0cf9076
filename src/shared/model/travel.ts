import TinyQueue from 'tinyqueue'
import type { Site } from './scenario.ts'

type Arcs = { to: number; seconds: number }[][]

interface Tree {
  seconds: Float64Array
  previous: Int32Array
}

/** Dijkstra's shortest ways from one location. */
function grow(arcs: Arcs, root: number): Tree {
  const seconds = new Float64Array(arcs.length).fill(Infinity)
  const previous = new Int32Array(arcs.length).fill(-1)
  const queue = new TinyQueue([{ at: root, seconds: 0 }], (a, b) => a.seconds - b.seconds)
  seconds[root] = 0
  for (let next = queue.pop(); next; next = queue.pop()) {
    if (next.seconds > seconds[next.at]) continue
    for (const arc of arcs[next.at]) {
      const total = next.seconds + arc.seconds
      if (total >= seconds[arc.to]) continue
      seconds[arc.to] = total
      previous[arc.to] = next.at
      queue.push({ at: arc.to, seconds: total })
    }
  }
  return { seconds, previous }
}

/** Each leg of a trip is rounded up. */
export const wholeMinutes = (seconds: number): number => Math.ceil(seconds / 60)

/** Bounds the cache of shortest ways to about 60 MB on the largest maps. */
const MOST_CACHED_ENTRIES = 5_000_000

/** Shortest ways along a site's links. */
export class Travel {
  private readonly ids: string[]
  private readonly index: Map<string, number>
  private readonly arcs: Arcs
  private readonly trees = new Map<number, Tree>()

  constructor({ locations, links }: Site = { locations: [], links: [] }) {
    this.ids = locations.map(({ id }) => id)
    this.index = new Map(this.ids.map((id, index) => [id, index]))
    this.arcs = locations.map(() => [])
    for (const link of links) {
      const [from, to] = [this.index.get(link.from), this.index.get(link.to)]
      if (from === undefined || to === undefined) continue
      this.arcs[from].push({ to, seconds: link.seconds })
      if (!link.oneWay) this.arcs[to].push({ to: from, seconds: link.seconds })
    }
  }

  /** Infinity where there is no way. */
  seconds(from: string, to: string): number {
    return this.treeFrom(from)?.seconds[this.index.get(to) ?? -1] ?? Infinity
  }

  minutes(from: string, to: string): number {
    return wholeMinutes(this.seconds(from, to))
  }

  /** Every location on the way, both ends included; undefined where there is no way. */
  path(from: string, to: string): string[] | undefined {
    const tree = this.treeFrom(from)
    if (!tree || this.seconds(from, to) === Infinity) return undefined
    const path: string[] = []
    for (let at = this.index.get(to) ?? -1; at >= 0; at = tree.previous[at]) path.push(this.ids[at])
    return path.reverse()
  }

  /** The paths from a dock through the stops and back, one a leg; undefined where any has no way. */
  roundTrip(dock: string, stops: readonly string[]): string[][] | undefined {
    const legs = [...stops, dock].map((to, leg) => this.path(leg === 0 ? dock : stops[leg - 1], to))
    return legs.every((leg) => leg !== undefined) ? legs : undefined
  }

  private treeFrom(id: string): Tree | undefined {
    const root = this.index.get(id)
    if (root === undefined) return undefined
    const known = this.trees.get(root)
    if (known && this.ids.length ** 2 <= MOST_CACHED_ENTRIES) return known
    const tree = known ?? grow(this.arcs, root)
    // Re-inserting keeps the map in order of use, so the first key is the one to forget.
    this.trees.delete(root)
    this.trees.set(root, tree)
    if (this.trees.size * this.ids.length > MOST_CACHED_ENTRIES) {
      this.trees.delete(this.trees.keys().next().value ?? root)
    }
    return tree
  }
}
