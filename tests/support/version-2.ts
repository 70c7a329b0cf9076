import fc from 'fast-check'
import { range } from '../../src/shared/collections.ts'
import { formatClock, parseClock } from '../../src/shared/model/clock.ts'
import { Random } from '../../src/shared/random.ts'
import { randomScenario } from './scenarios.ts'

/** A random scenario with at least one of chaining, batteries and a plan for calls, unless they are chosen. */
export function randomVersion2(seed, { chaining, batteries, calls, maxWait, ...sizes } = {}) {
  const random = new Random(`version 2 ${seed}`)
  const mix = random.between(1, 7) | (random.chance(0.4) ? 1 : 0)
  chaining ??= (mix & 1) > 0
  batteries ??= (mix & 2) > 0
  calls ??= (mix & 4) > 0
  let plain = randomScenario(seed, sizes)
  for (let again = 0; chaining && !plain.site; again++) plain = randomScenario(`${seed}/${again}`, sizes)
  const maybe = (odds, fields) => (random.chance(odds) ? fields : {})
  const later = (time, least, most) => formatClock(parseClock(time) + random.between(least, most))

  const tasks = plain.tasks.map(({ stops, serviceMinutes, ...task }) => {
    if (!stops) return task
    if (random.chance(0.1)) return { ...task, workload: serviceMinutes }
    if (stops.length < 2 || random.chance(0.2)) return { ...task, stops, serviceMinutes }
    const drop = {
      ...maybe(0.3, { dropMinutes: random.between(0, serviceMinutes) }),
      ...maybe(0.3, { dropEarliest: later(task.earliest, 0, 25) }),
    }
    return { ...task, stops, serviceMinutes, load: random.between(1, 2), ...drop }
  })
  const modules = plain.modules.map((module) => ({
    ...module,
    capacity: random.between(2, 4),
    ...maybe(calls ? 0.85 : 0, {
      callMinutes: module.callMinutes ?? random.between(5, 30),
      callsPerHour: range(24).map(() => random.pick([0, 0.2, 1, 3])),
    }),
  }))
  const robots = plain.robots.map(({ energy, ...robot }) => {
    if (!batteries || random.chance(0.15)) return { ...robot, energy }
    const battery = {
      runMinutes: random.between(40, 160),
      chargeMinutes: random.between(15, 300),
      ...maybe(0.4, { floorPercent: random.between(0, 30), startPercent: random.between(30, 100) }),
    }
    return { ...robot, battery, ...maybe(0.3, { energy }) }
  })
  return {
    ...plain,
    version: 2,
    tasks,
    modules,
    robots,
    ...(chaining && { chaining: { maxWaitMinutes: maxWait ?? random.pick([0, 3, 10, 10, 60]) } }),
    ...(calls && { planFor: 'calls' }),
  }
}

export const anyVersion2 = (options = {}) => fc.nat().map((seed) => randomVersion2(seed, options))
