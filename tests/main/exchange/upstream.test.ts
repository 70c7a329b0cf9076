import { readdirSync } from 'node:fs'
import addFormats from 'ajv-formats'
import Ajv from 'ajv/dist/2020.js'
import { describe, expect, test } from 'vitest'
import { solve } from '../../../src/main/solver/solve.ts'
import { readBenchmark, readInput } from '../../support/days.ts'
import { externalPath, externalTest, readExternal } from '../../support/external.ts'
import { DATE, robotPlan } from '../../support/scenarios.ts'
import { csvOf, eventsOf, exported, jsonOf } from './exported.ts'

const CLINIC = 'benchmarks/clinic-a.json'

async function clinic() {
  const source = { scenario: readExternal(CLINIC), date: DATE }
  return { ...source, plan: (await solve(source, { effort: 200, threads: 1 })).plans[0] }
}

function chainedWithBatteries() {
  const { date, plans } = readBenchmark('battery-ward-a.witness')
  return { scenario: readBenchmark('battery-ward-a'), date, plan: plans[0] }
}

const tripsIn = ({ plan }) => plan.robots.flatMap(({ trips }) => trips).length

describe.each([clinic, chainedWithBatteries].map((day) => [day.name, day]))(
  '%s, with the upstream schemas',
  (_, day) => {
    const validator = () => addFormats(new Ajv({ strict: false }))

    externalTest(
      'Open-RMF requests are valid, down to each activity',
      [CLINIC, 'formats/rmf/schemas'],
      async () => {
        const ajv = validator()
        for (const name of readdirSync(externalPath('formats/rmf/schemas')))
          ajv.addSchema(readExternal(`formats/rmf/schemas/${name}`), name)
        const check = (name, value) =>
          expect(ajv.validate(`${name}.json`, value), ajv.errorsText()).toBe(true)
        const checkActivity = ({ category, description }) => {
          check(`event_description__${category}`, description)
          if (category === 'sequence') description.activities.forEach(checkActivity)
        }
        const source = await day()
        const requests = await jsonOf(source, 'rmf')
        expect(requests).toHaveLength(tripsIn(source))
        for (const envelope of requests) {
          const { category, description, priority } = envelope.request
          expect(envelope.type).toBe('robot_task_request')
          check('robot_task_request', envelope)
          check(`task_description__${category}`, description)
          check('priority_description__binary', priority)
          expect(description.phases.length).toBeGreaterThan(1)
          for (const { activity } of description.phases) checkActivity(activity)
        }
      },
    )

    externalTest(
      'VDA 5050 orders are valid in both versions, and keep the rules that the schemas miss',
      [CLINIC, 'formats/vda5050'],
      async () => {
        const source = await day()
        const lanes = new Set(
          source.scenario.site.links.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]),
        )
        for (const [vdaVersion, fraction] of [
          ['3.0.0', /\.\d{3}Z$/],
          ['2.1.0', /\.\d{2}Z$/],
        ]) {
          const schema = readExternal(`formats/vda5050/${vdaVersion}/order.schema`)
          const valid = validator().compile(schema)
          const orders = (await jsonOf(source, 'vda5050', { vdaVersion })).flatMap(({ order }) => order ?? [])
          const ids = orders.flatMap(({ orderId, nodes }) => [
            orderId,
            ...nodes.flatMap(({ actions }) => actions.map(({ actionId }) => actionId)),
          ])
          expect([orders.length, new Set(ids).size]).toEqual([tripsIn(source), ids.length])
          expect(ids.join('')).toMatch(/^[\w.:-]+$/)
          for (const order of orders) {
            const { nodes, edges, timestamp } = order
            expect(valid(order), JSON.stringify(valid.errors)).toBe(true)
            expect(timestamp).toMatch(fraction)
            expect(
              nodes
                .flatMap((node, at) => [node, ...edges.slice(at, at + 1)])
                .map(({ sequenceId, released }) => released && sequenceId),
            ).toEqual([...Array(2 * edges.length + 1).keys()])
            expect(nodes.at(-1).nodeId).toBe(nodes[0].nodeId)
            const ends = nodes.slice(1).map(({ nodeId }, at) => `${nodes[at].nodeId} ${nodeId}`)
            expect(ends.filter((pair) => !lanes.has(pair))).toEqual([])
            expect(
              edges.flatMap(({ startNodeId, endNodeId }) =>
                startNodeId ? `${startNodeId} ${endNodeId}` : [],
              ),
            ).toEqual(vdaVersion === '2.1.0' ? ends : [])
          }
        }
      },
    )
  },
)

test('clock-change.json and night-shift.json have the right instants', async () => {
  const planned = (name, date, starts) => ({
    scenario: readInput(name),
    date,
    plan: { robots: [robotPlan('R1', starts, { station: 'S1' })] },
  })
  for (const [date, night, morning] of [
    ['2027-03-28', '01:30', '08:00'],
    ['2027-10-31', '00:30', '09:00'],
  ]) {
    const source = planned('clock-change', date, { night: '02:30', morning: '10:00' })
    expect((await eventsOf(source)).map(({ dtstart }) => dtstart)).toEqual([
      `${date}T${night}:00Z`,
      `${date}T${morning}:00Z`,
    ])
    for (const format of ['csv', 'html']) {
      const { content, warnings } = await exported(source, format)
      expect([content.match(/night/g).length, warnings.length]).toEqual([1, 1])
    }
  }
  const rows = await csvOf(planned('night-shift', DATE, { late: '23:30', midnight: '00:15' }))
  expect(rows).toMatchObject([
    { Date: DATE, Returns: '00:15' },
    { Date: '2027-01-05', Starts: '00:15' },
  ])
})
