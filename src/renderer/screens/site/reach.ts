import type { Site } from '../../../shared/model/scenario.ts'
import { Travel } from '../../../shared/model/travel.ts'

/** The locations that no robot could both get to and come back from. With no dock on the map, none is blamed. */
export function unreachable(site: Site, docks: readonly string[]): Set<string> {
  const cutOff = new Set(site.locations.map(({ id }) => id))
  if (!docks.some((dock) => cutOff.has(dock))) return new Set()
  const out = new Travel(site)
  const back = new Travel({
    ...site,
    links: site.links.map((link) => ({ ...link, from: link.to, to: link.from })),
  })
  for (const dock of docks) {
    // A dock within reach of an earlier one reaches the same places.
    if (!cutOff.has(dock)) continue
    for (const id of cutOff) if (out.seconds(dock, id) + back.seconds(dock, id) < Infinity) cutOff.delete(id)
  }
  return cutOff
}
