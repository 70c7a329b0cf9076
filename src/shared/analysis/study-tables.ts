// A study's tables, the same on the command line, in the Lab and in a CSV file.
import { message, say, type Language, type MessageCode } from '../messages/index.ts'
import type { Summary } from './statistics.ts'
import { ALGORITHM_NAMES, LONGEST_RUN_SECONDS, type Contender, type Pairing, type Study } from './study.ts'

type Suffix<Code> = Code extends `study.${infer Word}` ? Word : never
type Word = Suffix<MessageCode>

export interface Table {
  name: Word
  title: string
  /** The first is the heading of the rows' labels. */
  head: string[]
  rows: { label: string; figures: (number | null)[] }[]
  decimals: number[]
}

type Column = readonly [heading: Word, decimals: number]
type Row = readonly [label: string, ...figures: (number | null)[]]
type Layout = { name: Word; labels: Word; columns: Column[]; rows: Row[] }

const SIGNIFICANT = 0.05
/** With three runs of each, p cannot fall below 0.1. */
const LEAST_TELLING_RUNS = 4

const SUMMARY = ['max', 'min', 'mean', 'deviation'] as const
const summaryColumns = (decimals: number): Column[] => SUMMARY.map((figure) => [figure, decimals])
const summaryCells = (summary: Summary | null) => SUMMARY.map((figure) => summary?.[figure] ?? null)

const namesOf = ({ first, second }: Pairing) => [ALGORITHM_NAMES[first], ALGORITHM_NAMES[second]]

function pairLayouts(pairings: readonly Pairing[]): Layout[] {
  const differences = pairings.map((pairing): Row => {
    const { pairs, sDifference } = pairing
    return [
      namesOf(pairing).join(' − '),
      pairs,
      (100 * sDifference.positive) / pairs,
      ...summaryCells(sDifference),
    ]
  })
  const coverages = pairings.flatMap((pairing): Row[] => {
    const { pairs, firstCovers, secondCovers } = pairing
    const [first, second] = namesOf(pairing)
    return [
      [`C(${first}, ${second})`, pairs, firstCovers.whole, ...summaryCells(firstCovers)],
      [`C(${second}, ${first})`, pairs, secondCovers.whole, ...summaryCells(secondCovers)],
    ]
  })
  const tests = pairings.map((one): Row => [namesOf(one).join(' / '), one.pValues.s, one.pValues.generated])
  const pairs: Column = ['pairs', 0]
  return [
    {
      name: 'sDifference',
      labels: 'algorithms',
      columns: [pairs, ['positive', 0], ...summaryColumns(3)],
      rows: differences,
    },
    {
      name: 'coverage',
      labels: 'algorithms',
      columns: [pairs, ['whole', 0], ...summaryColumns(2)],
      rows: coverages,
    },
    {
      name: 'rankSum',
      labels: 'algorithms',
      columns: [
        ['pOfS', 4],
        ['pOfGenerated', 4],
      ],
      rows: tests,
    },
  ]
}

function summaryLayouts(contenders: readonly Contender[]): Layout[] {
  const decimals = [
    ['s', 3],
    ['generated', 0],
    ['leastWorkload', 1],
    ['mostReserve', 1],
  ] as const
  return decimals.map(([name, places]) => ({
    name,
    labels: 'algorithm',
    columns: summaryColumns(places),
    rows: contenders.map((contender) => [
      ALGORITHM_NAMES[contender.algorithm],
      ...summaryCells(contender[name]),
    ]),
  }))
}

function runLayout(contenders: readonly Contender[]): Layout {
  const rows = contenders.flatMap(({ algorithm, runs }) =>
    runs.map(({ seed, s, points, generated, seconds }): Row => {
      const ends = [points.at(0)?.workload ?? null, points.at(-1)?.reserveMinutes ?? null]
      return [`${ALGORITHM_NAMES[algorithm]} ${seed}`, s, points.length, ...ends, generated, seconds]
    }),
  )
  const columns: Column[] = [
    ['s', 3],
    ['plans', 0],
    ['leastWorkload', 0],
    ['mostReserve', 0],
    ['generated', 0],
    ['seconds', 2],
  ]
  return { name: 'runs', labels: 'run', columns, rows }
}

function inWords({ name, labels, columns, rows }: Layout, language: Language): Table {
  const word = (code: Word) => say({ code: `study.${code}`, params: {} }, language)
  return {
    name,
    title: word(name),
    head: [labels, ...columns.map(([heading]) => heading)].map(word),
    rows: rows.map(([label, ...figures]) => ({ label, figures })),
    decimals: columns.map(([, decimals]) => decimals),
  }
}

export const summaryTables = ({ pairings, contenders }: Study, language: Language = 'en'): Table[] =>
  [...pairLayouts(pairings), ...summaryLayouts(contenders)]
    .filter(({ rows }) => rows.length > 0)
    .map((layout) => inWords(layout, language))

export const runTable = ({ contenders }: Study, language: Language = 'en'): Table =>
  inWords(runLayout(contenders), language)

/** A figure that is not 0 never reads as 0: a p-value must not. */
export function cellText(figure: number | null, decimals: number): string {
  if (figure === null) return '–'
  const text = figure.toFixed(decimals)
  return decimals > 0 && figure !== 0 && Number(text) === 0 ? figure.toExponential(0) : text
}

function verdictOf(pairing: Pairing) {
  const { pairs, sDifference, pValues } = pairing
  const [first, second] = namesOf(pairing)
  const p = Number(pValues.s.toPrecision(2))
  if (pValues.s >= SIGNIFICANT) return message('analysis.noDifference', { first, second, p })
  const [better, worse] = sDifference.positive > sDifference.negative ? [first, second] : [second, first]
  const wins = Math.max(sDifference.positive, sDifference.negative)
  return message('analysis.better', { better, worse, wins, pairs, p })
}

/** What the tables come to, and what a reader must know before trusting them. */
export function conclusionsOf({ contenders, pairings, stopped }: Study, language: Language = 'en'): string[] {
  const caveats = contenders.flatMap(({ algorithm, runs }) => {
    const name = ALGORITHM_NAMES[algorithm]
    const empty = runs.filter(({ points }) => points.length === 0).length
    const cutShort = runs.filter(({ ending }) => ending === 'cutShort').length
    return [
      ...(empty ? [message('analysis.noPlan', { name, count: empty, runs: runs.length })] : []),
      ...(cutShort
        ? [message('analysis.cutShort', { name, count: cutShort, seconds: LONGEST_RUN_SECONDS })]
        : []),
    ]
  })
  const finished = contenders.flatMap(({ runs }) => runs).length
  const stop = stopped ? [message('analysis.stopped', { count: finished })] : []
  const areTooFew = pairings.length > 0 && contenders.every(({ runs }) => runs.length < LEAST_TELLING_RUNS)
  const verdicts = areTooFew
    ? [message('analysis.tooFew', { least: LEAST_TELLING_RUNS })]
    : pairings.map(verdictOf)
  return [...stop, ...verdicts, ...caveats].map((one) => say(one, language))
}
