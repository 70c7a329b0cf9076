// Writes corrections into a scenario's draft.
import type { Correction } from '../../shared/api/link.ts'
import { sum } from '../../shared/collections.ts'
import type { Draft } from '../../shared/editing/draft.ts'
import type { Link, Site } from '../../shared/model/scenario.ts'
import { Travel } from '../../shared/model/travel.ts'
import { isContradicted } from './corrections.ts'

const FITTING_ROUNDS = 200

const joins = (link: Link, from: string, to: string): boolean =>
  (link.from === from && link.to === to) || (!link.oneWay && link.from === to && link.to === from)

/** Scales the links along each leg towards its proposed time, again and again, since legs share links. */
function fitLinks(site: Site, targets: Correction[]): Link[] {
  const links = site.links.map((link) => ({ ...link }))
  const quickestFirst = links.toSorted((a, b) => a.seconds - b.seconds)
  const travel = new Travel(site)
  const legs = targets.flatMap((target) => {
    const path = (target.kind === 'travel' && travel.path(target.from, target.to)) || []
    const along = path
      .slice(1)
      .flatMap((to, at) => quickestFirst.find((link) => joins(link, path[at], to)) ?? [])
    return along.length > 0 ? { seconds: target.proposed, along } : []
  })
  const users = Map.groupBy(
    legs.flatMap(({ along }, leg) => along.map((link) => ({ link, leg }))),
    ({ link }) => link,
  )
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const factors = legs.map(({ seconds, along }) => seconds / sum(along.map((link) => link.seconds)))
    for (const [link, own] of users) link.seconds *= sum(own.map(({ leg }) => factors[leg])) / own.length
  }
  return links.map((link, at) =>
    Math.abs(link.seconds - site.links[at].seconds) < 0.5
      ? site.links[at]
      : { ...link, seconds: Math.round(link.seconds * 10) / 10 },
  )
}

/** The legs among `figures` that trips have borne out keep their times. */
export function withCorrections(draft: Draft, chosen: Correction[], figures: Correction[]): Draft {
  const { site, tasks, robots } = structuredClone(draft)
  for (const correction of chosen) {
    const { kind, planned, proposed } = correction
    if (kind === 'travel') continue
    const task = kind === 'service' && tasks.find(({ id }) => id === correction.task)
    if (task) task.serviceMinutes = proposed
    if (task && task.dropMinutes) task.dropMinutes = Math.floor((task.dropMinutes * proposed) / planned)
    const battery = kind !== 'service' && robots.find(({ id }) => id === correction.robot)?.battery
    if (battery) battery[kind] = proposed
  }
  if (!site || !chosen.some(({ kind }) => kind === 'travel')) return { ...draft, tasks, robots }
  const borneOut = figures
    .filter((figure) => !isContradicted(figure))
    .map((figure) => ({ ...figure, proposed: figure.planned }))
  return { ...draft, tasks, robots, site: { ...site, links: fitLinks(site, [...chosen, ...borneOut]) } }
}
