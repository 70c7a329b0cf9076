// Parsers for the options that commands share. Commander turns their complaints into exit code 2.
import { InvalidArgumentError, Option } from 'commander'
import { isClock, isDate } from '../../../shared/model/clock.ts'
import { momentAt } from '../../../shared/model/instants.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'

export function expect(valid: boolean, wanted: string): void {
  if (!valid) throw new InvalidArgumentError(`Give ${wanted}.`)
}

export const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    const number = text.trim() ? Number(text) : NaN
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`
    expect(Number.isInteger(number) && number >= least && number <= most, `a whole number ${range}`)
    return number
  }

export const positiveNumber =
  (most: number) =>
  (text: string): number => {
    expect(Number(text) > 0 && Number(text) <= most, `a number above 0 and at most ${most}`)
    return Number(text)
  }

export function clockTime(text: string): string {
  expect(isClock(text), 'a time as HH:MM, such as 14:30')
  return text
}

function calendarDate(text: string): string {
  expect(isDate(text), 'a date as YYYY-MM-DD, such as 2027-01-04')
  return text
}

function seed(text: string): string {
  expect(text.trim() !== '' && text.length <= LIMITS.textLength, 'a short word or number')
  return text
}

/** `KEY=VALUE`. A key may hold `=` itself. */
export function splitPair(text: string, wanted: string): [string, string] {
  const at = text.lastIndexOf('=')
  expect(at > 0, wanted)
  return [text.slice(0, at), text.slice(at + 1)]
}

export const repeatable = (
  flags: string,
  description: string,
  parse: (text: string) => unknown = String,
): Option =>
  new Option(flags, `${description} (repeatable)`).argParser((text, earlier?: unknown[]) => [
    ...(earlier ?? []),
    parse(text),
  ])

/** The default for `--date`. Before the scenario's `dayStart`, it is still yesterday's planning day. */
export const today = (scenario: Scenario): string => momentAt(scenario, Date.now()).date

export const dateOption = (description = "the day to plan (default: today's planning day)"): Option =>
  new Option('--date <YYYY-MM-DD>', description).argParser(calendarDate)

export const secondsOption = (description: string): Option =>
  new Option('--seconds <n>', description).argParser(positiveNumber(86_400))

export const effortOption = (): Option =>
  new Option('--effort <n>', 'a budget in work, not time: the run repeats under any load').argParser(
    wholeNumber(1),
  )

export const seedOption = (): Option =>
  new Option('--seed <seed>', 'the same seed gives the same random choices').argParser(seed)

export const threadsOption = (): Option =>
  new Option('--threads <n>', 'how many threads to use').argParser(wholeNumber(1, 64))

export const planOption = (): Option =>
  new Option('--plan <n>', 'which plan of the front, counted from 1')
    .argParser(wholeNumber(1))
    .makeOptionMandatory()

export const outOption = (description: string): Option => new Option('--out <file>', description)
