// For tasks that the search has lost: what the day can give up, or be given, so that they are done after all.
import { minBy } from '../../../shared/collections.ts'
import { outageSpan, type Amendments, type Refit } from '../../../shared/model/amendments.ts'
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { Day, DayModule } from '../../../shared/model/day.ts'
import { hasBegun, type Job } from '../../../shared/model/jobs.ts'
import { merge, overlap } from '../../../shared/model/spans.ts'
import { withTrips, type Timeline } from '../../../shared/timeline/lay-out.ts'
import { freeDepartures, offerAlone, offersFor, type Offer } from '../../../shared/timeline/offers.ts'
import { busySpans } from '../../../shared/timeline/readiness.ts'
import { stateAt } from '../../../shared/timeline/segments.ts'
import { hasLeft } from '../../../shared/timeline/trip.ts'
import { compareHarm } from './archive.ts'
import { importance, isEquippedFor, type Repair } from './repair.ts'

/** More steps than this are a new set-up, for Plan to find. */
const MOST_REFITS = 5
const ROBOTS_TRIED = 6

/** The most important first. */
export function lostIn(day: Day, robots: readonly Timeline[]): Job[] {
  const placed = new Set(robots.flatMap(({ trips }) => trips.flatMap(({ jobs }) => jobs.map(({ id }) => id))))
  return day.jobs.filter(({ id }) => !placed.has(id)).sort((a, b) => importance(b) - importance(a))
}

/** How many there are of high, normal and low priority. */
export const countByPriority = (jobs: readonly Job[]): number[] =>
  [2, 1, 0].map((level) => jobs.filter((job) => importance(job) === level).length)

const endsLow = ({ violations }: Timeline): boolean =>
  violations.some(({ rule }) => rule === 'batteryEndsLow')

/** The offer nearest to the start that people expect. Only a trip of its own can outlast the day. */
function bestOffer({ now, expected }: Repair, timeline: Timeline, job: Job): Offer | undefined {
  if (!isEquippedFor(timeline, job)) return undefined
  const wished = (!job.task.call && expected.get(job.id)?.starts[0]) || now
  const leaves = wished - (job.lengths[timeline.station.index]?.lead ?? 0)
  const alone = freeDepartures(timeline, job, now).map(([from, to]) =>
    offerAlone(timeline, job, Math.min(Math.max(from, leaves), to - 1)),
  )
  const offers = alone.length
    ? alone
    : offersFor(timeline, job, now).filter(({ trip }) => trip.returns <= DAY)
  return minBy(offers, ({ trip, after }) => Math.abs(trip.starts - wished) + DAY * Number(endsLow(after)))
}

/** A call that will outlast the day takes the place of the trips that are in its way. */
function overnightOffer(repair: Repair, timeline: Timeline, job: Job): Offer | undefined {
  const stays = timeline.trips.filter(({ jobs, returns }) => jobs.some(hasBegun) || returns <= repair.now)
  const offer = job.task.call ? bestOffer(repair, withTrips(timeline, stays), job) : undefined
  return offer && offer.trip.returns > DAY ? offer : undefined
}

export class Remedies {
  readonly robots: Timeline[]
  readonly refits: Refit[] = []
  private readonly repair: Repair
  private readonly amendments: Amendments

  /** Places the lost tasks that still fit. A task today comes before the charge that a battery starts tomorrow with. */
  constructor(repair: Repair, amendments: Amendments, robots: readonly Timeline[]) {
    this.repair = repair
    this.amendments = amendments
    this.robots = [...robots]
    for (const job of lostIn(repair.day, robots)) {
      const able = repair.robotsFor(job).map((robot) => this.robots[robot])
      const offers = able.flatMap((timeline) => bestOffer(repair, timeline, job) ?? [])
      const offer =
        minBy(offers, ({ after }) => Number(endsLow(after))) ??
        minBy(
          able.flatMap((timeline) => overnightOffer(repair, timeline, job) ?? []),
          ({ trip }) => trip.leaves,
        )
      if (offer) this.robots[offer.after.robot.index] = offer.after
    }
  }

  /** The amendments under which the robots' days break no rule. */
  get amended(): Amendments {
    const { robots, amendments } = this
    return {
      ...amendments,
      layout: robots.map(({ robot, station, modules }) => ({
        id: robot.id,
        station: station.id,
        modules: modules.map(({ id }) => id),
      })),
      lowAtEnd: [...(amendments.lowAtEnd ?? []), ...robots.filter(endsLow).map(({ robot }) => robot.id)],
      refits: [...(amendments.refits ?? []), ...this.refits],
    }
  }

  /** Mounts one module after another, each where it saves the most, for as long as that saves any task. */
  refit(minutes: number): void {
    const { day, now } = this.repair
    while (this.refits.length < MOST_REFITS) {
      const lost = lostIn(day, this.robots).filter(({ latest }) => latest >= now)
      const [best] = day.modules
        .flatMap((module) =>
          this.waysToMount(
            module,
            minutes,
            lost.filter((job) => job.module === module.index),
          ),
        )
        .sort((a, b) => compareHarm(b.saved, a.saved) || a.effort - b.effort)
      if (!best?.saved.some(Boolean)) return
      this.refits.push(best.refit)
      for (const timeline of best.changed) this.robots[timeline.robot.index] = timeline
    }
  }

  private waysToMount(module: DayModule, usual: number, lost: Job[]) {
    const { day, now } = this.repair
    if (lost.length === 0) return []
    const carriers = this.robots.filter(({ modules }) => modules.includes(module))
    const donor =
      carriers.length < module.stock ? undefined : carriers.find((one) => this.canSpare(one, module))
    if (!donor && carriers.length >= module.stock) return []
    return this.robots
      .filter(({ robot, modules }) => robot.fits.includes(module.index) && !modules.includes(module))
      .filter((timeline) => stateAt(timeline, now).kind === 'docked')
      .sort((a, b) => a.workload - b.workload)
      .slice(0, ROBOTS_TRIED)
      .flatMap((receiver) => {
        const minutes = usual + (donor ? walkBetween(donor, receiver) : 0)
        const step: Span = [now, now + minutes]
        const takeOff = this.makingWay(receiver, module)
        if (takeOff === null || step[1] >= DAY || busySpans(receiver).some((span) => overlap(span, step)))
          return []
        let after = withModules(
          receiver,
          [...receiver.modules.filter((other) => other !== takeOff), module],
          [step],
        )
        if (after.violations.some(({ rule }) => rule !== 'batteryEndsLow')) return []
        const saved = lost.filter((job) => {
          const offer = bestOffer(this.repair, after, job)
          if (offer) after = offer.after
          return offer
        })
        const refit = {
          robot: receiver.robot.id,
          at: day.clock.time(now),
          minutes,
          mount: module.id,
          ...(donor && { from: donor.robot.id }),
          ...(takeOff && { takeOff: takeOff.id }),
        }
        const relieved = donor
          ? [
              withModules(
                donor,
                donor.modules.filter((other) => other !== module),
              ),
            ]
          : []
        return {
          refit,
          saved: countByPriority(saved),
          effort: minutes + (takeOff ? usual : 0),
          changed: [after, ...relieved],
        }
      })
  }

  /** The module that must come off a robot for another to go on: undefined if none must, and null if none can. */
  private makingWay(timeline: Timeline, module: DayModule): DayModule | undefined | null {
    const { robot, modules } = timeline
    const clashes = modules.filter(({ index }) => module.excludes.includes(index))
    if (clashes.length === 0 && modules.length < robot.slots) return undefined
    const spare = (clashes.length ? clashes : modules).find((other) => !this.needs(timeline, other))
    return clashes.length > 1 ? null : (spare ?? null)
  }

  /** A module is taken only from a robot at its dock, and so not from one that broke down on its way. */
  private canSpare(timeline: Timeline, module: DayModule): boolean {
    const { day, now } = this.repair
    const { outages = [], aborted = [], chained = [] } = this.amendments
    const isOwn = ({ robot }: { robot: string }) => robot === timeline.robot.id
    const stops = [
      ...aborted.filter(isOwn).map(({ left, minutes }) => day.clock.minute(left) + minutes),
      ...chained.filter(isOwn).flatMap(({ stopped }) => (stopped ? day.clock.minute(stopped) : [])),
    ]
    const isStuck = outages
      .filter(isOwn)
      .map((outage) => outageSpan(day, outage))
      .some(([from, to]) => now < to && stops.includes(from))
    const isOut = stateAt(timeline, now).trip !== undefined || stops.some((stop) => stop > now)
    const isFresh = this.refits.some((refit) => isOwn(refit) && refit.mount === module.id)
    return !isStuck && !isOut && !isFresh && !this.needs(timeline, module)
  }

  private needs({ trips }: Timeline, module: DayModule): boolean {
    const { now } = this.repair
    const toCome = trips.filter((trip) => !hasLeft(trip, now) || trip.returns > now)
    return toCome.some(({ jobs }) => jobs.some((job) => job.module === module.index))
  }
}

/** Minutes to carry a module from one robot's dock to another's. Without a map there is no telling. */
function walkBetween({ day, station: from }: Timeline, { station: to }: Timeline): number {
  const minutes = from.location && to.location ? day.travel.minutes(from.location, to.location) : 0
  return Number.isFinite(minutes) ? minutes : 0
}

function withModules(timeline: Timeline, modules: DayModule[], busy: Span[] = []): Timeline {
  const robot = {
    ...timeline.robot,
    mounted: modules.map(({ index }) => index),
    unavailable: merge([...timeline.robot.unavailable, ...busy]),
  }
  return withTrips(
    { ...timeline, robot, modules: modules.toSorted((a, b) => a.index - b.index) },
    timeline.trips,
  )
}
