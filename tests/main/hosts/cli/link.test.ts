import { describe, expect, test } from 'vitest'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { floorOf } from '../../../../src/shared/model/scenario.ts'
import { commandLine } from '../../../support/cli.ts'
import { readBenchmark } from '../../../support/days.ts'
import { testBroker, testRobots, until } from '../../../support/link.ts'
import { linkedPlan, linkedWard } from '../../../support/linked-ward.ts'
import { DATE } from '../../../support/scenarios.ts'

const frontOf = (plan, date = DATE) => ({
  format: 'wardhive-front',
  version: 2,
  date,
  algorithm: 'hive',
  seed: '1',
  plans: [plan],
})

async function rehearsal({ scenario = linkedWard(), plan = linkedPlan(), speedUp = 3000 } = {}) {
  const cli = await commandLine({ 'ward.json': scenario, 'front.json': frontOf(plan) })
  const broker = await testBroker()
  // They speak only when something happens, or when they are asked.
  const fleet = await testRobots(scenario, { url: broker.url, plan, speedUp, reportEvery: 30_000 })
  const link = (more) =>
    `link ward.json front.json --plan 1 --broker ${broker.url} --vda-version 2.0.0 --journal sent.jsonl --json ${more}`
  return { ...cli, broker, fleet, link }
}

describe('link', () => {
  test('drives a whole chained day with batteries: each order once, each stop on its own floor, none early', async () => {
    const [scenario, [plan], speedUp] = [
      readBenchmark('battery-ward-a'),
      readBenchmark('battery-ward-a.witness').plans,
      15_000,
    ]
    const { run, link, broker, fleet } = await rehearsal({ scenario, plan, speedUp })
    let connectedAt
    broker.aedes.once('client', () => (connectedAt = performance.now()))
    const { code, stdout, stderr } = await run(link(`--from 00:00 --speed-up ${speedUp}`))
    expect(code, stderr).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, done: 15 })

    const { jobs, jobById } = dayOf({ scenario, date: DATE })
    const floors = new Map(scenario.site.locations.map((location) => [location.id, floorOf(location)]))
    const work = fleet.deeds.filter(({ task }) => task)
    expect(work.map(({ task, node, mapId }) => `${task} ${node} ${mapId}`).sort()).toEqual(
      jobs.flatMap(({ id, task }) => task.stops.map((stop) => `${id} ${stop} ${floors.get(stop)}`)).sort(),
    )
    const opens = ({ task, actionType }) => jobById.get(task).steps[actionType === 'drop' ? 1 : 0].earliest
    expect(work.filter((deed) => ((deed.at - connectedAt) * speedUp) / 60_000 < opens(deed))).toEqual([])
    expect(new Set(broker.orders().map(({ orderId }) => orderId)).size).toBe(15)
    expect([...fleet.robots.values()].flatMap(({ currentState }) => currentState.errors)).toEqual([])
  })

  test('killed in mid-trip and run again, it goes on from there; what has closed since is reported and not sent', async () => {
    const { start, run, link, fleet } = await rehearsal()
    const first = start(link('--from 08:02'))
    await until(fleet.work).toEqual(['A pick meds'])
    first.child.kill('SIGKILL')
    await first.ended

    const { code, stdout } = await run(link('--from 09:45'))
    expect(code).toBe(1)
    expect(JSON.parse(stdout).trips).toMatchObject([
      { tasks: ['meds', 'linen'], state: 'done' },
      { tasks: ['round'], state: 'notSent', reason: expect.stringContaining('--send-overdue') },
      { tasks: ['lunch'], state: 'done' },
    ])
    const forPeople = await run(link('--from 09:45').replace(' --json', ''))
    expect(forPeople.stdout).toMatch(/Birch\W+08:30\W+round\W+not sent/)
    expect((await run(link('--from 09:45 --send-overdue'))).code).toBe(0)
    expect(fleet.work()).toEqual([
      'A pick meds',
      'A pick linen',
      'A drop meds',
      'A drop linen',
      'A delivery lunch',
      'B delivery round',
    ])
  })

  test('refuses a password in the address without repeating it, a broker that shuts it out, and a day that is over', async () => {
    const { run } = await commandLine({
      'ward.json': linkedWard(),
      'old.json': frontOf(linkedPlan(), '2020-01-06'),
    })
    const { port, url } = await testBroker({ login: { username: 'desk', password: 'hunter2' } })
    const cases = [
      [`mqtt://desk:hunter2@127.0.0.1:${port}`, 'WARDHIVE_LINK_PASSWORD'],
      [`${url} --from 08:00`, 'did not accept the user name and password'],
      [url, 'which is over'],
    ]
    for (const [broker, says] of cases) {
      const { code, stderr } = await run(
        `link ward.json old.json --plan 1 --journal sent.jsonl --broker ${broker}`,
      )
      expect([code, stderr.includes('hunter2')]).toEqual([2, false])
      expect(stderr).toContain(says)
    }
  })
})
