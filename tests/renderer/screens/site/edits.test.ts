import { describe, expect, it } from 'vitest'
import clinic from '../../../../resources/samples/clinic.json' with { type: 'json' }
import {
  addLink,
  addLocation,
  changeLocation,
  linkSeconds,
  moveLocation,
  placeStations,
  removeFloor,
  renameFloor,
  turnLink,
} from '../../../../src/renderer/screens/site/edits.ts'
import { distance, layOutSite } from '../../../../src/renderer/components/map/layout.ts'

function drawn() {
  const draft = { tasks: [], robots: [], modules: [], stations: [{ id: 'S1' }, { id: 'S2' }] }
  addLocation(draft, 'a', { floor: '1', x: 0.04, y: 0 })
  addLocation(draft, 'b', { floor: '1', x: 3, y: 4 })
  addLocation(draft, 'c', { floor: '2', x: 3, y: 4 })
  addLink(draft, { from: 'a', to: 'b', seconds: 7 })
  return draft
}

describe('editing a map', () => {
  it('times a lane by its length and a lift by its settings', () => {
    const [a, b, c] = layOutSite(drawn().site).spots.values()
    const settings = { speed: 0.5, liftWaitSeconds: 60, liftRideSeconds: 10 }
    expect([linkSeconds(a, b, settings), linkSeconds(b, c, settings)]).toEqual([10, 70])
  })

  it('adds no second link, and none from a place to itself', () => {
    const draft = drawn()
    addLink(draft, { from: 'b', to: 'a', seconds: 1 })
    addLink(draft, { from: 'c', to: 'c', seconds: 1 })
    expect(draft).toEqual(drawn())
  })

  it('turns a link out, in and both ways, as seen from either end', () => {
    const draft = drawn()
    draft.site.links[0].speedLimit = 0.3
    const turn = () => (turnLink(draft, 0, 'b'), draft.site.links[0])
    expect([turn(), turn(), turn()]).toStrictEqual([
      { from: 'b', to: 'a', seconds: 7, speedLimit: 0.3, oneWay: true },
      { from: 'a', to: 'b', seconds: 7, speedLimit: 0.3, oneWay: true },
      { from: 'b', to: 'a', seconds: 7, speedLimit: 0.3 },
    ])
  })

  it('moves one location without coordinates, and leaves the others where they were drawn', () => {
    const draft = { site: { locations: [{ id: 'a' }, { id: 'b' }, { id: 'c' }], links: [] } }
    const before = layOutSite(draft.site)
    moveLocation(draft, 'a', { x: 1.26, y: 2 }, before)
    const after = layOutSite(draft.site).spots
    expect(after.get('a')).toMatchObject({ x: 1.3, y: 2 })
    expect(distance(after.get('c'), before.spots.get('c'))).toBeLessThan(0.1)
  })

  it('drops a field that is cleared', () => {
    const draft = drawn()
    changeLocation(draft, 'a', { name: 'Lobby', floor: undefined, junction: undefined })
    expect(draft.site.locations[0]).toStrictEqual({ id: 'a', name: 'Lobby', x: 0, y: 0 })
  })

  it('takes a station off a location when another is chosen', () => {
    const draft = drawn()
    placeStations(draft, 'a', ['S1'])
    placeStations(draft, 'a', ['S2'])
    expect(draft.stations).toStrictEqual([{ id: 'S1' }, { id: 'S2', location: 'a' }])
  })

  it('renames and deletes a floor with its walls and its lift', () => {
    const draft = structuredClone(clinic)
    renameFloor(draft, 'Level 1', 'Ground')
    expect(layOutSite(draft.site).floors).toEqual(['Ground', 'Level 2'])
    removeFloor(draft, 'Level 2')
    const { floors, lanes } = layOutSite(draft.site)
    expect(floors).toEqual(['Ground'])
    expect(draft.site.links).toHaveLength(lanes.length)
  })
})
