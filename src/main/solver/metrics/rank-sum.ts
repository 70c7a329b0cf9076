import { range, sum } from '../../../shared/collections.ts'

/** Twice each value's rank, which keeps the mean rank of ties whole. */
const doubledRanks = (values: readonly number[]): number[] =>
  values.map((value) => 1 + sum(values.map((other) => 1 + Math.sign(value - other))))

/** For each total, the number of ways to reach it with `count` of the ranks. */
function waysToTotal(ranks: readonly number[], count: number): Float64Array {
  const ways = range(count + 1).map(() => new Float64Array(sum(ranks) + 1))
  ways[0][0] = 1
  let reach = 0
  for (const rank of ranks) {
    reach += rank
    for (let taken = count; taken > 0; taken--)
      for (let total = rank; total <= reach; total++) ways[taken][total] += ways[taken - 1][total - rank]
  }
  return ways[count]
}

/** The two-sided p of Wilcoxon's rank-sum test. It is exact, ties included: ten runs are too few for the normal curve. */
export function rankSumTest(first: readonly number[], second: readonly number[]): number {
  const ranks = doubledRanks([...first, ...second])
  const expected = first.length * (ranks.length + 1)
  const observed = Math.abs(sum(ranks.slice(0, first.length)) - expected)
  const ways = waysToTotal(ranks, first.length)
  return sum(ways.filter((_, total) => Math.abs(total - expected) >= observed)) / sum(ways)
}
