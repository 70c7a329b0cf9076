export const sum = (numbers: Iterable<number>): number => {
  let total = 0
  for (const number of numbers) total += number
  return total
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index)

/** The first item with the least key, or undefined where there are none. */
export function minBy<Item>(items: Iterable<Item>, key: (item: Item) => number): Item | undefined {
  let best: Item | undefined
  let least = Infinity
  for (const item of items) {
    const value = key(item)
    if (best === undefined || value < least) [best, least] = [item, value]
  }
  return best
}

export const byId = <Item extends { id: string }>(items: readonly Item[]): Map<string, Item> =>
  new Map(items.map((item) => [item.id, item]))

/** For lookups that validation has already guaranteed: a miss is a fault of ours. */
export function required<Value>(value: Value | null | undefined): Value {
  if (value === undefined || value === null) throw new Error('A value that must exist is missing')
  return value
}
