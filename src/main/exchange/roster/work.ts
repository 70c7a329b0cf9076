// What a run is: how long it takes, where it goes and which module it needs.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { fold } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { rosterColumn, stationOfField } from './columns.ts'
import { hasLength, hasLengthColumn } from './ends.ts'
import {
  headerOf,
  readAs,
  rewrite,
  textOf,
  type Fact,
  type RosterContext,
  type Run,
  type Step,
} from './run.ts'

/** Few trips take three hours, so 05:00 may be five minutes. */
export const settleClockLengths: Step = (runs) => {
  for (const run of runs)
    for (const field of ['workload', 'serviceMinutes']) {
      const fact = run.facts.get(field)
      const [value, first, second] = /^(\d\d?):([0-5]\d)(?::00)?$/.exec(fold(fact?.text ?? '')) ?? []
      if (!value || Number(first) < 3 || /h:m|hour|时:分/i.test(fold(headerOf(run, field)))) continue
      if (run.table.ask('lengths', fact, { value }) === 'minutes')
        rewrite(run, field, String(Math.ceil(Number(first) + Number(second) / 60)))
    }
  return runs
}

const LENGTH_RANGE =
  /^(?:about |approx\.? |大?约)?(\d+(?:\.\d+)?) ?\D{0,7}?(?:-|to|至|到) ?(\d+(?:\.\d+)?)(\D*)$/

/** A plan made for the longer of “15–20 min” holds for both. */
export const settleLengthRanges: Step = (runs, { context }) => {
  for (const run of runs)
    for (const field of ['workload', 'serviceMinutes']) {
      const value = textOf(run, field)
      const [, least, most, unit] = LENGTH_RANGE.exec(fold(value)) ?? []
      if (!(Number(least) < Number(most)) || readAs(field, most + unit, context).problem) continue
      const answer = run.table.ask('length-range', run.facts.get(field), { value: quote(value) })
      rewrite(run, field, (answer === 'longer' ? most : least) + unit)
    }
  return runs
}

export const askForMinutes: Step = (runs, { isUpdate }) => {
  for (const run of runs) {
    if (hasLengthColumn(run) || isUpdate(run)) continue
    const minutes = run.table.ask(
      'minutes',
      { row: run.row.number },
      {},
      { choices: ['5', '10', '15', '20', '30', '45', '60'], accepts: /^[1-9]\d{0,3}$/ },
    )
    if (minutes) run.facts.set('workload', { text: minutes, row: run.row.number })
  }
  return runs
}

/** The place of a heading or a column Ward is whichever end of the journey the row does not give. */
function legsOf(run: Run): Fact[] {
  const [pickUp, stops, via, dropOff, place] = ['pickUp', 'stops', 'via', 'dropOff', 'place'].map((field) =>
    textOf(run, field) && !/^([-–—/]|n\/a)$/i.test(textOf(run, field)) ? run.facts.get(field) : undefined,
  )
  const isOpen = !stops && !via && !(pickUp && dropOff)
  return [pickUp, isOpen ? place : undefined, stops, via, dropOff].filter((leg) => leg !== undefined)
}

const isKnown = (id: string, { locations }: CellContext): boolean => locations.find(id).length > 0

const idsOf = ({ text }: Fact, context: CellContext): string[] =>
  readAs<string[] | undefined>('stops', text, context).value ?? [text]

/** A bare 5 is Ward 5, where the map has one. */
function asWard(id: string, context: CellContext): string {
  if (isKnown(id, context)) return id
  const [ward, other] = [`ward ${id}`, `${id}病区`].flatMap((name) => context.locations.find(name))
  return ward !== undefined && (other ?? ward) === ward ? ward : id
}

function joinLegs(run: Run, legs: Fact[], context: CellContext): void {
  const ids = legs.flatMap((leg) => idsOf(leg, context).map((id) => asWard(id, context)))
  const place = run.facts.get('place')
  if (place?.text && !legs.includes(place) && !idsOf(place, context).some((id) => ids.includes(id)))
    run.table.warnOnce(
      `place ${place.text}`,
      message('rosters.placeIgnored', { value: quote(place.text) }),
      place,
    )
  if (run.table.isTemplate && legs.length === 1) return void run.facts.set('stops', legs[0])
  const source =
    legs.find((leg) => idsOf(leg, context).some((id) => !isKnown(asWard(id, context), context))) ?? legs[0]
  const stops = ids.filter((id, at) => legs.length === 1 || id !== ids[at - 1])
  run.facts.set('stops', { ...source, text: rosterColumn('stops')?.write(stops, context) ?? '' })
}

/** Without its stops a task is a trip of fixed length, and its name keeps where it goes. */
function dropPlaces(run: Run, legs: Fact[]): void {
  const [name, where] = [textOf(run, 'name') || textOf(run, 'id'), legs.map(({ text }) => text).join(' → ')]
  if (!name.includes(where)) run.facts.set('name', { ...legs[0], text: name ? `${name} (${where})` : where })
  if (run.facts.has('stops')) rewrite(run, 'stops', '')
}

/** With stops, WardHive adds the travel itself, so a roster's duration is the time spent at them. */
function keepsPlaces(run: Run, legs: Fact[], isOffMap: boolean): boolean {
  const { table, facts } = run
  const params = {
    place: quote(legs.map(({ text }) => text).join(' → ')),
    value: quote(textOf(run, 'workload')),
  }
  if (table.isTemplate || textOf(run, 'serviceMinutes')) return true
  if (isOffMap && table.ask('places', legs[0], params) === 'leave-out') return false
  const isByStation = [...facts].some(([field, { text }]) => text && stationOfField(field) !== undefined)
  const saysWorkload = /^(workload|工作量)/i.test(headerOf(run, 'workload'))
  const otherwise =
    (isByStation || saysWorkload) && !facts.has('stops') && legs.length === 1 ? 'whole-trip' : 'at-stops'
  if (
    hasLength(run) &&
    table.ask('duration', facts.get('workload') ?? legs[0], params, { otherwise }) === 'whole-trip'
  )
    return false
  if (facts.has('workload') && (textOf(run, 'workload') || !facts.has('serviceMinutes'))) {
    rewrite(run, 'serviceMinutes', textOf(run, 'workload'), 'workload')
    rewrite(run, 'workload', '')
  }
  return true
}

export const settlePlaces: Step = (runs, { context, isUpdate }) => {
  const placed = runs.map((run) => ({ run, legs: legsOf(run) })).filter(({ legs }) => legs.length > 0)
  const ids = [...new Set(placed.flatMap(({ legs }) => legs.flatMap((leg) => idsOf(leg, context))))]
  // Where some places are on the map, the others are slips, to be reported one by one.
  const isOffMap =
    !ids.some((id) => isKnown(id, context)) && !ids.every((id) => isKnown(asWard(id, context), context))
  for (const { run, legs } of placed)
    if (keepsPlaces(run, legs, isOffMap && (hasLength(run) || !isUpdate(run)))) joinLegs(run, legs, context)
    else dropPlaces(run, legs)
  return runs
}

/** The first that matches counts: “clean linen” is a delivery. */
const WORK_WORDS: [string, RegExp][] = [
  ['delivery', /linen|laundry|deliver|collect|transport|courier|送|运|物流|被服|布草/],
  ['cleaning', /clean|mop|scrub|disinfect|saniti[sz]|\buv|sweep|vacuum|清洁|保洁|消毒|消杀|拖地|扫/],
  ['guidance', /guid|escort|wayfind|导诊|导引|引导|陪同/],
  ['monitoring', /monitor|patrol|\bobs\b|observation|vital|巡[视房检逻]|监[护测]|体征/],
  [
    'delivery',
    /\bmeds?\b|medic|drug|pharma|specimen|sample|blood|meal|breakfast|lunch|dinner|supper|suppl|waste|\bbins?\b|rubbish|trays?\b|\bstores\b|restock|mail|药|标本|餐|物资|耗材|垃圾|医废/,
  ],
]

function moduleFor(work: string, { context, moduleIds }: RosterContext): string | undefined {
  const [usual] = WORK_WORDS.find(([, words]) => words.test(fold(work))) ?? []
  return context.modules.find(work)[0] ?? (usual && moduleIds.length ? context.modules.find(usual)[0] : usual)
}

/** A column Type may hold kinds of work, such as Disinfection, that one of the scenario's modules does. */
export const matchKindsOfWork: Step = (runs, known) => {
  for (const run of known.moduleIds.length ? runs : []) {
    const work = textOf(run, 'module')
    if (!work || run.table.isTemplate || known.context.modules.find(work).length) continue
    const module = moduleFor(work, known)
    const params = { value: quote(work), module: module ?? '' }
    if (module && run.table.ask('kind-of-work', run.facts.get('module'), params) === 'nearest')
      rewrite(run, 'module', module)
  }
  return runs
}

/** A roster with no column of module types: the task's name may tell, and otherwise the user must. */
export const findModules: Step = (runs, known) => {
  const { moduleIds, isUpdate } = known
  for (const run of runs.filter((own) => !own.facts.has('module') && !isUpdate(own))) {
    const [name, row] = [textOf(run, 'name') || textOf(run, 'id'), run.row.number]
    const guess = moduleFor(name, known)
    const isGuessed =
      guess && run.table.ask('guess-module', { row }, { name: quote(name), module: guess }) === 'by-name'
    const choices = moduleIds.length ? moduleIds : [...new Set(WORK_WORDS.map(([id]) => id))]
    const otherwise = choices.length === 1 ? choices[0] : undefined
    const module = isGuessed
      ? guess
      : run.table.ask(
          'module',
          { row },
          { name: quote(name || run.row.cells.filter(Boolean).join(', ')) },
          { choices, otherwise },
        )
    if (module) run.facts.set('module', { text: module, row })
  }
  return runs
}
