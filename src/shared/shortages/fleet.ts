// Too few docks, slots or minutes of energy, and pins that cannot all be kept.
import { sum } from '../collections.ts'
import { message } from '../messages/index.ts'
import { warning, type Problem } from '../problem.ts'
import type { Day, DayRobot } from '../model/day.ts'
import type { Job } from '../model/jobs.ts'
import { leastWork } from './demand.ts'
import { canCarry } from './obstacles.ts'

const typesOf = (jobs: Job[]): number[] => [...new Set(jobs.map(({ module }) => module))]

/** The least energy that these jobs take, with one module of each type. */
const leastEnergy = (day: Day, jobs: Job[], robot?: DayRobot): number =>
  sum(jobs.map((job) => leastWork(day, job, robot))) +
  sum(typesOf(jobs).map((type) => day.modules[type].carryWorkload))

export const pinnedJobs = (day: Day, jobs: Job[]): [DayRobot, Job[]][] =>
  [...Map.groupBy(jobs, (job) => job.pinnedRobot)].flatMap(([robot, own]): [DayRobot, Job[]][] =>
    robot === undefined ? [] : [[day.robots[robot], own]],
  )

export function* dockShortages(day: Day): Generator<Problem> {
  const docks = sum(day.stations.map(({ capacity }) => capacity))
  const robots = day.robots.length
  if (docks < robots) yield warning(message('shortage.docks', { robots, docks }), { path: ['stations'] })
  for (const { index, label: station, capacity } of day.stations) {
    const robots = day.robots.filter(({ pinnedStation }) => pinnedStation === index).length
    if (robots <= capacity) continue
    yield warning(message('shortage.pinnedDocks', { station, robots, capacity }), {
      path: ['stations', index, 'capacity'],
    })
  }
}

export function* pinShortages(day: Day, jobs: Job[]): Generator<Problem> {
  const pinned = pinnedJobs(day, jobs)
  for (const [platform, own] of pinned) {
    const { label: robot, slots, energy, index } = platform
    const where = { path: ['robots', index] }
    const types = typesOf(own).map((type) => day.modules[type])
    if (types.length > slots)
      yield warning(message('shortage.pinSlots', { robot, types: types.length, slots }), where)
    for (const { label: module, index: type, excludes } of types) {
      const other = types.find(({ index }) => index > type && excludes.includes(index))?.label
      if (other) yield warning(message('shortage.pinExcludes', { robot, module, other }), where)
    }
    const needed = leastEnergy(day, own, platform)
    if (needed > energy) yield warning(message('shortage.pinEnergy', { robot, needed, energy }), where)
  }
  for (const { index, label: module, stock } of day.modules) {
    const robots = pinned.filter(([, own]) => own.some((job) => job.module === index)).length
    if (robots <= stock) continue
    yield warning(message('shortage.pinStock', { module, robots, stock }), {
      path: ['modules', index, 'stock'],
    })
  }
}

export function* slotShortages(day: Day, jobs: Job[]): Generator<Problem> {
  const types = typesOf(jobs).length
  const slots = sum(day.robots.map((robot) => Math.min(robot.slots, robot.fits.length)))
  if (types > slots) yield warning(message('shortage.slots', { types, slots }), { path: ['robots'] })
}

export function* energyShortages(day: Day, jobs: Job[]): Generator<Problem> {
  const needed = leastEnergy(day, jobs)
  const energy = sum(day.robots.map((robot) => robot.energy))
  if (needed > energy) {
    yield warning(message('shortage.energy', { needed, energy }), { path: ['robots'] })
    return
  }
  for (const [type, own] of Map.groupBy(jobs, (job) => job.module)) {
    const { label: module, stock } = day.modules[type]
    const energies = day.robots.filter((robot) => canCarry(robot, type)).map((robot) => robot.energy)
    const facts = {
      module,
      needed: leastEnergy(day, own),
      energy: sum(energies.sort((a, b) => b - a).slice(0, stock)),
    }
    if (facts.needed > facts.energy)
      yield warning(message('shortage.typeEnergy', facts), { path: ['modules', type, 'stock'] })
  }
}
