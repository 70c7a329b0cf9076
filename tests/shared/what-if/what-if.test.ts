import { describe, expect, it } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { parseScenario } from '../../../src/shared/model/validate.ts'
import { addition, removal, robotKinds, withChanges } from '../../../src/shared/what-if/changes.ts'
import { NO_SHORTFALL, noiseOf, verdictOn } from '../../../src/shared/what-if/comparison.ts'
import { withMoreWork } from '../../../src/shared/what-if/more-work.ts'
import { Wording } from '../../../src/shared/what-if/wording.ts'
import { allAtOnce, rushHour, shortOfModule } from '../../support/bottlenecks.ts'

const DATE = '2027-01-04'

describe('changes', () => {
  it('copy a robot under a new id, free the tasks of one that goes, and leave the original alone', () => {
    const scenario = rushHour({ tasks: allAtOnce('delivery', 1, { robot: 'R1' }) })
    const before = structuredClone(scenario)
    const changed = parseScenario(
      withChanges(scenario, [removal('robot', 'R1'), addition('robot', 'R1'), removal('dock', 'S1')]),
    )
    expect(changed.robots.map(({ id }) => id)).toEqual(['R2', 'R3', 'R4'])
    expect([changed.tasks[0].robot, changed.stations[0].capacity]).toEqual([undefined, 2])
    expect(scenario).toEqual(before)
  })

  it('take robots for one kind whatever their names and the order of what they fit', () => {
    const robots = [
      { id: 'A', slots: 2, fits: ['x', 'y'] },
      { id: 'B', slots: 1, fits: ['x', 'y'] },
      { fits: ['y', 'x'], id: 'C', name: 'Cleo', slots: 2 },
    ]
    expect(robotKinds(robots).map((kind) => kind.map(({ id }) => id))).toEqual([['A', 'C'], ['B']])
  })
})

describe('more work', () => {
  it('doubles every fifth round of a repeating task, at its own time and for any robot', () => {
    const repeat = { everyMinutes: 60, until: '16:00' }
    const tasks = allAtOnce('delivery', 1, { repeat, finishBy: '07:45', robot: 'R1' })
    const busier = parseScenario(withMoreWork({ ...rushHour(), tasks }, DATE, 20))
    const extra = compileDay(busier, DATE).jobs.slice(10)
    expect(extra.map(({ earliest, finishBy, pinnedRobot }) => [earliest, finishBy, pinnedRobot])).toEqual([
      [540, 585, undefined],
      [840, 885, undefined],
    ])
  })

  it('brings more calls', () => {
    expect(withMoreWork(shortOfModule(true), DATE, 20).modules[1].callsPerHour[9]).toBeCloseTo(1.2)
  })
})

describe('a difference', () => {
  const outcome = (workload, missedCalls) => {
    const figures = { workload, reserveMinutes: 0, missedCalls }
    return {
      shortfall: NO_SHORTFALL,
      shortOn: [],
      impossible: false,
      ends: { leanest: figures, mostPrepared: figures },
    }
  }
  const base = outcome(1000, 3)
  const words = new Wording(shortOfModule(true), 'en', false)

  it.each([
    [outcome(1000, 3), 'same', 'no difference'],
    [outcome(995, 2.9), 'tooSmall', 'too small a difference to trust'],
    [outcome(995, 1.8), 'better', '1.2 fewer calls wait each day'],
    [outcome(995, 2.75), 'better', '1 call fewer waits every 4 days or so'],
    [outcome(1075, 3.5), 'worse', '0.5 more calls wait each day; 1 h 15 min more robot work a day'],
  ])('is judged and put in words: %#', (other, verdict, effect) => {
    const noise = noiseOf(base, base)
    expect([verdictOn(base, other, noise), words.effect(base, other, noise)]).toEqual([verdict, effect])
  })

  it('is not trusted if searching alone gained as much', () => {
    expect(verdictOn(base, outcome(960, 3), noiseOf(outcome(1050, 3), base))).toBe('tooSmall')
  })
})
