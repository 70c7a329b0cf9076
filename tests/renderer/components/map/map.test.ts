import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { roundLength, stepsOn } from '../../../../src/renderer/components/map/drawing.ts'
import { placeLabels } from '../../../../src/renderer/components/map/labels.ts'
import { distance, inFloorOrder, layOutSite } from '../../../../src/renderer/components/map/layout.ts'
import { unreachable } from '../../../../src/renderer/screens/site/reach.ts'
import { range } from '../../../../src/shared/collections.ts'
import { Travel } from '../../../../src/shared/model/travel.ts'

const link = (from, to, oneWay = false) => ({ from, to, seconds: 10, oneWay })

const twoFloors = {
  locations: [
    { id: 'dock', floor: 1, x: 0, y: 0 },
    { id: 'lift-1', floor: '1', x: 10, y: 0 },
    { id: 'lift-2', floor: 2, x: 10, y: 0 },
    { id: 'bay', floor: 2, x: 10, y: 5 },
  ],
  links: [link('dock', 'lift-1'), link('lift-1', 'lift-2'), link('lift-2', 'bay'), link('bay', 'nowhere')],
}

describe('the layout of a site', () => {
  it('takes links between floors for lifts, and passes over a link to nowhere', () => {
    const { floors, spots, lanes } = layOutSite(twoFloors)
    expect(floors).toEqual(['1', '2'])
    expect([...spots.values()].map(({ lift }) => lift)).toEqual([false, true, true, false])
    expect(lanes).toHaveLength(2)
  })

  it('draws on each floor only its own part of a route', () => {
    const legs = new Travel(twoFloors).roundTrip('dock', ['bay'])
    const steps = stepsOn('2', legs, layOutSite(twoFloors))
    expect(steps.map(({ from, to }) => `${from.location.id}>${to.location.id}`)).toEqual([
      'lift-2>bay',
      'bay>lift-2',
    ])
  })

  it('stands locations without coordinates apart from all others', () => {
    const locations = [{ id: 'placed', x: 3, y: 4 }, ...range(9).map((id) => ({ id: `${id}` }))]
    const spots = [...layOutSite({ locations, links: [] }).spots.values()]
    const gaps = spots.flatMap((spot, index) => spots.slice(index + 1).map((other) => distance(spot, other)))
    expect(Math.min(...gaps)).toBeGreaterThan(5)
  })

  it('orders floors from the lowest', () => {
    expect(inFloorOrder(['L10', 'B1', 'L2', 'Ground', 'B2'])).toEqual(['B2', 'B1', 'Ground', 'L2', 'L10'])
  })

  it('gives the scale bar a round length', () => {
    expect([0.7, 1, 4.9, 73].map(roundLength)).toEqual([0.5, 1, 2, 50])
  })

  it('puts a label below, else above, else nowhere', () => {
    const labels = placeLabels([0, 20, 40, 400].map((x) => ({ x, y: 0, text: 'Sterile services' })))
    expect(labels.map((label) => label?.offset)).toEqual([17, -17, undefined, 17])
  })
})

describe('unreachable places', () => {
  it('are those with no round trip from any dock', () => {
    const id = fc.constantFrom(...'abcdef')
    const links = fc.array(fc.tuple(id, id, fc.boolean()).map((ends) => link(...ends)))
    fc.assert(
      fc.property(links, fc.array(id, { minLength: 1, maxLength: 3 }), (links, docks) => {
        const site = { locations: [...'abcdef'].map((id) => ({ id })), links }
        const travel = new Travel(site)
        const expected = [...'abcdef'].filter((stop) => !docks.some((dock) => travel.roundTrip(dock, [stop])))
        expect([...unreachable(site, docks)]).toEqual(expected)
      }),
    )
  })

  it('are none while no station is on the map', () => {
    expect(unreachable(twoFloors, ['nowhere']).size).toBe(0)
  })
})
