// A mission's way along the lanes, location by location.
import { byId, required } from '../../../../shared/collections.ts'
import { message } from '../../../../shared/messages/index.ts'
import { floorOf, type Link, type Location, type Site } from '../../../../shared/model/scenario.ts'
import { refuse } from '../../../../shared/problem.ts'
import type { Mission, MissionStep } from './missions.ts'

export interface Position {
  x: number
  y: number
  floor: string
}

export interface RouteNode {
  id: string
  position?: Position
  /** Of the lane that leads to it. */
  speedLimit?: number
  steps: MissionStep[]
}

const positionOf = (location: Location): Position | undefined =>
  location.x === undefined || location.y === undefined
    ? undefined
    : { x: location.x, y: location.y, floor: floorOf(location) }

/** Metres. A lift ride has no length. */
export const distance = (a?: Position, b?: Position): number | undefined =>
  a && b && a.floor === b.floor ? Math.round(Math.hypot(a.x - b.x, a.y - b.y) * 1000) / 1000 : undefined

class Lanes {
  private readonly locations: Map<string, Location>
  /** By the location that they leave, the quickest first. */
  private readonly leaving: Map<string, Link[]>

  constructor({ locations, links }: Site) {
    const back = links.flatMap((link) => (link.oneWay ? [] : { ...link, from: link.to, to: link.from }))
    const lanes = [...links, ...back].sort((a, b) => a.seconds - b.seconds)
    this.locations = byId(locations)
    this.leaving = Map.groupBy(lanes, ({ from }) => from)
  }

  position(id: string): Position | undefined {
    return positionOf(required(this.locations.get(id)))
  }

  from(id: string): Link[] {
    return this.leaving.get(id) ?? []
  }
}

const indexed = new WeakMap<Site, Lanes>()

function lanesOf({ day }: Mission): Lanes {
  const site = required(day.scenario.site)
  if (!indexed.has(site)) indexed.set(site, new Lanes(site))
  return required(indexed.get(site))
}

/** From where the robot stands, through every step, to the dock. */
export function routeOf(mission: Mission): RouteNode[] {
  const { day, robot, dock, steps, from } = mission
  const lanes = lanesOf(mission)
  const start = from?.place ?? dock
  const route: RouteNode[] = [{ id: start, position: lanes.position(start), steps: [] }]
  const driveTo = (to: string): RouteNode => {
    const here = route[route.length - 1].id
    const path =
      day.travel.path(here, to) ?? refuse(message('export.noWay', { robot: robot.label, from: here, to }))
    path.slice(1).forEach((id, at) => {
      const { speedLimit } = required(lanes.from(path[at]).find((lane) => lane.to === id))
      route.push({ id, position: lanes.position(id), speedLimit, steps: [] })
    })
    return route[route.length - 1]
  }
  for (const step of steps) driveTo(step.place).steps.push(step)
  driveTo(dock)
  return route
}

/** How far from a location a robot can be that has passed it and reached no other. */
export function reachFrom(mission: Mission, id: string): number {
  const lanes = lanesOf(mission)
  return Math.max(0, ...lanes.from(id).map(({ to }) => distance(lanes.position(id), lanes.position(to)) ?? 0))
}

/** Radians. In a lift a robot faces as it drove in; if its route begins there, it faces away from its way out. */
export function headingAt(route: RouteNode[], at: number): number {
  const positions = route.map(({ position }) => position)
  const before = positions.slice(0, at + 1).reverse()
  for (const outward of [before, positions.slice(at)]) {
    const lane = outward.findIndex((position, next) => distance(position, outward[next + 1]))
    const [near, far] = [outward[lane], outward[lane + 1]]
    if (near && far) return Math.trunc(Math.atan2(near.y - far.y, near.x - far.x) * 10_000) / 10_000
  }
  return 0
}
