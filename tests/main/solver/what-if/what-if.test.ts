import { describe, expect, it } from 'vitest'
import { solve } from '../../../../src/main/solver/solve.ts'
import { whatIf } from '../../../../src/main/solver/what-if/index.ts'
import { addition, withChanges } from '../../../../src/shared/what-if/changes.ts'
import { compareShortfalls, gainOver } from '../../../../src/shared/what-if/comparison.ts'
import {
  allAtOnce,
  rushHour,
  shortOfDock,
  shortOfModule,
  shortOfRobot,
} from '../../../support/bottlenecks.ts'
import { readBenchmark } from '../../../support/days.ts'

const date = '2027-01-04'
const ask = (scenario, question = {}, controls = {}) =>
  whatIf(scenario, { ask: 'changes', date, effort: 600, ...question }, { threads: 1, ...controls })
const [robot, module, dock] = [
  addition('robot', 'R1'),
  addition('module', 'delivery'),
  addition('dock', 'S1'),
]

describe('ranking changes', () => {
  it.each([
    ['a module, for the reserve', shortOfModule(), addition('module', 'guidance')],
    ['a module, for calls', shortOfModule(true), addition('module', 'guidance')],
    ['a robot, for the reserve', shortOfRobot(), robot],
    ['a robot, for calls', shortOfRobot(true), robot],
    ['a dock', shortOfDock(), addition('dock', 'near')],
    ['a robot, to do the roster', rushHour({ robotCount: 2 }), robot],
    ['a module, to do the roster', rushHour({ stock: 2 }), module],
    ['a dock, to do the roster', rushHour({ docks: 2 }), dock],
  ])('finds that only one addition helps on a day that lacks %s', async (_, scenario, wanted) => {
    const { alternatives } = await ask(scenario)
    const [best, ...others] = alternatives.filter(({ changes }) => changes[0].change === 'add')
    expect(alternatives[0]).toBe(best)
    expect(best).toMatchObject({ changes: [wanted], verdict: 'better', outcome: { shortOn: [] } })
    expect(others.map(({ verdict }) => verdict)).toEqual(others.map(() => 'same'))
  })

  it('puts a dock before a robot whose only merit is the dock that comes with it', async () => {
    const { base, alternatives } = await ask(shortOfDock(1))
    const near = addition('dock', 'near')
    expect(alternatives.slice(0, 2).map(({ changes }) => changes)).toEqual([[near], [robot, near]])
    expect(gainOver(base, alternatives[0].outcome).work).toBe(6 * (40 - 10))
  })

  it('says that a robot needs a dock and a module, where only the three together do the roster', async () => {
    const [best] = (await ask(rushHour({ robotCount: 2, stock: 2, docks: 2 }))).alternatives
    expect(best).toMatchObject({ changes: [robot, dock], verdict: 'same' })
    expect(best.equipped).toMatchObject({ changes: [robot, dock, module], outcome: { shortOn: [] } })
  })

  it('removes a robot that no task is pinned to', async () => {
    const tasks = allAtOnce('delivery', 2).map((task, place) => ({ ...task, robot: `R${place + 2}` }))
    const { alternatives } = await ask(rushHour({ tasks }))
    const without = alternatives.find(
      ({ changes: [{ change, kind }] }) => change === 'remove' && kind === 'robot',
    )
    expect(without).toMatchObject({ changes: [{ id: 'R1' }], outcome: { shortOn: [] } })
  })

  it('keeps the present plans, and lets no addition look worse nor any removal better, however short the search', async () => {
    const scenario = readBenchmark('ward-a')
    const { plans } = await solve({ scenario, date }, { effort: 2000, threads: 1 })
    const { base, alternatives } = await ask(scenario, { effort: 100 }, { plansOn: () => plans })
    expect(base.ends.leanest.workload).toBeLessThanOrEqual(plans[0].workload)
    expect(base.ends.mostPrepared.reserveMinutes).toBeGreaterThanOrEqual(plans.at(-1).reserveMinutes)
    for (const { changes, outcome } of alternatives) {
      const { work, readiness } = gainOver(base, outcome)
      const gains = [work, readiness, compareShortfalls(base.shortfall, outcome.shortfall)]
      expect(gains.filter((gain) => (changes[0].change === 'add' ? gain < 0 : gain > 0))).toEqual([])
    }
  })

  it('finds what only one day of the week lacks', async () => {
    const scenario = rushHour({ stock: 2, tasks: allAtOnce('delivery', 3, { days: ['thu'] }) })
    expect((await ask(scenario)).base.shortOn).toEqual([])
    const { base, alternatives } = await ask(scenario, { week: true })
    expect(base.shortOn).toEqual(['2027-01-07'])
    expect(alternatives[0].changes).toEqual([module])
    // Two hourly tasks and a module on six days; on Thursday, three tasks and two modules more.
    expect(alternatives[0].outcome.ends.leanest.workload).toBeCloseTo((7 * 45 + 100) / 7, 2)
  })

  it('finds what more work would lack', async () => {
    const scenario = rushHour({ robotCount: 3, stock: 6, docks: 6 })
    const { asRostered, base, alternatives } = await ask(scenario, { moreWorkPercent: 20 })
    expect([asRostered.shortfall.tasksLeftOut, base.shortfall.tasksLeftOut]).toEqual([0, 1])
    expect(alternatives[0]).toMatchObject({ changes: [robot], outcome: { shortOn: [] } })
  })

  it('does not take a search that was too brief for proof that nothing helps', async () => {
    const { alternatives } = await ask(readBenchmark('ward-a'), { effort: 10 })
    const additions = alternatives.filter(({ changes }) => changes[0].change === 'add')
    expect(additions.at(-1).verdict).toBe('notTried')
    expect(additions.filter(({ verdict }) => verdict === 'same')).toEqual([])
  })

  it('answers from what it has when it is stopped', async () => {
    const stopper = new AbortController()
    const onProgress = (share) => share > 0 && stopper.abort()
    const { stopped, base, alternatives } = await ask(
      shortOfRobot(),
      { effort: 60_000 },
      { signal: stopper.signal, onProgress },
    )
    expect([stopped, base.ends.leanest.workload]).toEqual([true, 165])
    expect(alternatives.at(-1).verdict).toBe('notTried')
  })

  it('answers for a scenario with no robots, and for a day with no tasks', async () => {
    const { base } = await ask(rushHour({ robotCount: 0 }))
    expect(base).toMatchObject({ shortfall: { tasksLeftOut: 5 }, impossible: true })
    const { alternatives } = await ask({ ...shortOfRobot(), tasks: [] })
    expect(new Set(alternatives.map(({ verdict }) => verdict))).toEqual(new Set(['same']))
  })
})

describe('the smallest fleet', () => {
  const smallest = async (scenario, question = {}) => {
    const answer = await ask(scenario, { ask: 'smallestFleet', ...question })
    const { robots, modules, stations } = withChanges(scenario, answer.changes)
    return { ...answer, size: [robots.length, modules[0].stock, stations[0].capacity] }
  }

  it.each([
    ['gives up robots', { robotCount: 6, docks: 6 }, [3, 3, 6]],
    ['buys robots, with their docks and modules', { robotCount: 1, stock: 1, docks: 1 }, [3, 3, 3]],
    ['buys a module and gives up a robot', { robotCount: 4, stock: 2, docks: 4 }, [3, 3, 4]],
  ])('%s', async (_, fleet, size) => {
    const oneFewer = { shortfall: { tasksLeftOut: 1 } }
    expect(await smallest(rushHour(fleet))).toMatchObject({ enough: true, size, oneFewer })
  })

  it('grows with the share of calls to be answered at once, whatever the day is planned for', async () => {
    const scenario = { ...shortOfRobot(true), planFor: undefined }
    const answers = []
    for (const atOncePercent of [0, 85, 97]) answers.push(await smallest(scenario, { atOncePercent }))
    expect(answers.map(({ size }) => size[0])).toEqual([1, 2, 3])
    expect(answers[2].outcome.atOnce).toBeGreaterThanOrEqual(0.97)
    expect(answers[2].oneFewer.atOnce).toBeLessThan(0.97)
  })

  it('buys nothing for a task that no fleet could do', async () => {
    const tasks = allAtOnce('delivery', 1, { finishBy: '07:10' })
    expect(await smallest(rushHour({ tasks }))).toMatchObject({ enough: false, changes: [] })
  })
})
