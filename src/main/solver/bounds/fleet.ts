// The rules that bind the whole fleet. Each relaxation says how its own variables add up to these totals.
import type { Day } from '../../../shared/model/day.ts'
import { leastCarriers, leastReadyRobots } from './counting.ts'
import type { Kind } from './kinds.ts'
import { Program, type Term } from './program.ts'

/** The order of branching: from the choices that shape the whole plan to those that shape one trip. */
export const RANK = { modules: 0, docks: 1, modulesAtStation: 2, pool: 3, robots: 4, trip: 5, robotDay: 6 }

const lists = (items: readonly unknown[]): Term[][] => items.map(() => [])

export class Fleet {
  readonly program = new Program()
  readonly byKind: Map<Kind, Term[]>
  readonly byJob: Term[][]
  readonly docked: Term[][]
  /** By module, then station. */
  readonly carriers: Term[][][]
  /** By module: carriers with the energy left for a call. */
  readonly readyRobots: Term[][]
  readonly readyMinutes: Term[][]
  readonly day: Day

  constructor(day: Day, kinds: readonly Kind[]) {
    this.day = day
    this.byKind = new Map(kinds.map((kind) => [kind, []]))
    this.byJob = lists(day.jobs)
    this.docked = lists(day.stations)
    this.carriers = day.modules.map(() => lists(day.stations))
    this.readyRobots = lists(day.modules)
    this.readyMinutes = lists(day.modules)
  }

  finish(): Program {
    const { day, program } = this
    for (const [{ count }, terms] of this.byKind) program.exactly(terms, count)
    for (const terms of this.byJob) program.exactly(terms, 1)
    for (const { index, capacity } of day.stations) program.total(this.docked[index], capacity, RANK.docks)
    for (const module of day.modules) {
      const { index, stock, counts } = module
      const byStation = this.carriers[index].map((terms): Term => [
        program.total(terms, stock, RANK.modulesAtStation),
        1,
      ])
      program.demand([[program.total(byStation, stock, RANK.modules), 1]], leastCarriers(day, module))
      program.demand(this.readyRobots[index], (reserve) => leastReadyRobots(module, reserve))
      if (counts) program.demand(this.readyMinutes[index], (reserve) => reserve)
    }
    return program
  }
}
