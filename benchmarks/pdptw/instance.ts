// A pickup-and-delivery instance as a scenario. Its objective is fewest vehicles and then least travel, which is
// the least workload once carrying the module costs more than all travel.
import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { range, sum } from '../../src/shared/collections.ts'
import { DAY, formatClock } from '../../src/shared/model/clock.ts'
import type { Scenario, Task } from '../../src/shared/model/scenario.ts'

interface Stop {
  demand: number
  opens: number
  closes: number
  service: number
  /** For a pick-up, the number of its delivery; otherwise 0. */
  delivery: number
}

export interface Instance {
  name: string
  capacity: number
  routeMinutes: number
  /** The first is the depot. */
  stops: Stop[]
  travel: number[][]
}

export interface Solution {
  robots: number
  travel: number
}

const WORKLOAD_OF_A_ROBOT = 100_000

export function readInstance(file: string): Instance {
  const text = (file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file)).toString()
  const [head, nodes, edges] = text.split(/^(?:NODES|EDGES|EOF)\s*$/m)
  if (edges === undefined) throw new Error(`${file} has no NODES and EDGES sections`)
  const field = (key: string) => new RegExp(`^${key}:(.*)$`, 'm').exec(head)?.[1].trim() ?? ''
  const numbersIn = (section: string) =>
    section
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
  return {
    name: field('NAME'),
    capacity: Number(field('CAPACITY')),
    routeMinutes: Number(field('ROUTE-TIME')),
    // The columns: number, latitude, longitude, demand, window from and to, service, its pick-up, its delivery.
    stops: numbersIn(nodes).map((row) => ({
      demand: row[3],
      opens: row[4],
      closes: row[5],
      service: row[6],
      delivery: row[8],
    })),
    travel: numbersIn(edges),
  }
}

function tasksOf({ stops }: Instance): Task[] {
  return stops.flatMap((pickUp, number) => {
    if (pickUp.delivery === 0) return []
    const dropOff = stops[pickUp.delivery]
    return {
      id: `request-${number}`,
      module: 'box',
      stops: [String(number), String(pickUp.delivery)],
      load: pickUp.demand,
      earliest: formatClock(pickUp.opens),
      latest: formatClock(pickUp.closes),
      dropEarliest: formatClock(Math.max(pickUp.opens, dropOff.opens)),
      finishBy: formatClock(dropOff.closes + dropOff.service),
      serviceMinutes: pickUp.service + dropOff.service,
      dropMinutes: dropOff.service,
    }
  })
}

export function scenarioOf(instance: Instance): Scenario {
  const { name, capacity, routeMinutes, stops, travel } = instance
  const tasks = tasksOf(instance)
  const fleet = Math.ceil(tasks.length / 2)
  const places = range(stops.length)
  const afterHours = { from: formatClock(routeMinutes), to: '00:00' }
  const linksFrom = (from: number) =>
    places
      .filter((to) => to !== from)
      .map((to) => ({ from: String(from), to: String(to), seconds: 60 * travel[from][to], oneWay: true }))
  return {
    format: 'wardhive-scenario',
    version: 2,
    name,
    chaining: { maxWaitMinutes: DAY },
    modules: [{ id: 'box', stock: fleet, capacity, carryWorkload: WORKLOAD_OF_A_ROBOT }],
    stations: [{ id: 'depot', location: '0', capacity: fleet }],
    robots: range(fleet).map((n) => ({
      id: `vehicle-${n + 1}`,
      slots: 1,
      energy: WORKLOAD_OF_A_ROBOT + DAY,
      unavailable: [afterHours],
    })),
    tasks,
    site: { locations: places.map((place) => ({ id: String(place) })), links: places.flatMap(linksFrom) },
  }
}

export const solutionOf = ({ stops }: Instance, workload: number): Solution => ({
  robots: Math.floor(workload / WORKLOAD_OF_A_ROBOT),
  travel: (workload % WORKLOAD_OF_A_ROBOT) - sum(stops.map(({ service }) => service)),
})
