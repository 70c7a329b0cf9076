// A vertex with no name, or with another's, needs an id that the map does not have. Open-RMF knows no such place.
import { floorOf, type Site } from '../../../shared/model/scenario.ts'

export const inventId = (name: string, level: string, index: number): string =>
  `${name ? `${name}-` : ''}${level}-${index}`

const withoutIndex = (id: string): string | undefined => /^(.+)-\d+$/s.exec(id)?.[1]

/** Tells them by their form, which holds however long ago the map was imported. */
export function inventedIdsOf({ locations }: Site): Set<string> {
  const invented = [...Map.groupBy(locations, floorOf)].flatMap(([floor, own]) => {
    // If the floor was renamed since, its junctions still bear the level's name.
    const junction = own.find(({ id, junction }) => junction && withoutIndex(id))
    const levels = [floor, junction && withoutIndex(junction.id)].filter(Boolean)
    return own.filter(({ id }) => levels.some((level) => `-${withoutIndex(id) ?? ''}`.endsWith(`-${level}`)))
  })
  return new Set(invented.map(({ id }) => id))
}
