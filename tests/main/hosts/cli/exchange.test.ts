import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commandLine } from '../../../support/cli.ts'
import { DATE, task } from '../../../support/scenarios.ts'
import { planOf, smallWard } from '../../../support/ward.ts'
import { mapped, plan } from '../../exchange/two-floors.ts'
import { tower } from '../../exchange/support.ts'

const frontOf = (plan) => ({ format: 'wardhive-front', version: 1, date: DATE, plans: [plan] })

test('a map, a fleet and a roster become orders for the robots', async () => {
  const { run, read } = await commandLine({
    'tower.building.yaml': tower(),
    'robots.csv': 'Robot;Slots;Battery\nOak;2;8:00',
    'tasks.csv': 'Task,Module,Ready at,Latest,Stops,Service\nmeds,Delivery,8 am,8:00,Ward,5',
  })
  for (const line of [
    'import tower.building.yaml --speed 1 --lift-wait 30 --out ward.json',
    'import robots.csv --into ward.json --out ward.json',
    'import tasks.csv --into ward.json --column C=earliest --out ward.json',
    `solve ward.json --date ${DATE} --effort 200 --threads 1 --out front.json`,
    'export ward.json front.json --plan 1 --format vda5050 --vda-version 2.1.0 --serial Oak=SN7 --out orders.json',
  ])
    expect(await run(line)).toMatchObject({ code: 0 })
  const [{ topic, order }] = read('orders.json')
  expect(topic).toBe('uagv/v2/WardHive/SN7/order')
  expect(order.nodes.map(({ nodePosition }) => nodePosition.mapId).join()).toBe(
    'G,G,G,first,first,first,G,G,G',
  )
})

test('a bad cell is named, and nothing is written', async () => {
  const { run, folder } = await commandLine({
    'ward.json': smallWard(),
    'tasks.csv': 'Task,Module,Earliest,Latest,Workload\nmeds,delivery,8.3,9,5',
  })
  const { code, stderr } = await run('import tasks.csv --into ward.json --out new.json')
  expect([code, existsSync(join(folder, 'new.json'))]).toEqual([2, false])
  expect(stderr).toContain('tasks.csv: C2 (Earliest): “8.3”')
})

test('what a roster leaves open is named with its flag, and the flag settles it', async () => {
  const { run } = await commandLine({
    'ward.json': smallWard(),
    'tasks.csv': 'Task,Module,Time,Duration,Date\nmeds,delivery,8:00,5,4/1/2027',
  })
  const line = 'import tasks.csv --into ward.json'
  expect(await run(line)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--answer date-order=day-first|month-first'),
  })
  expect(await run(`${line} --answer date-order=uk`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('“uk”'),
  })
  expect((await run(`${line} --answer date-order=day-first`)).stdout).toContain('2027-01-04: 08:00')
})

test('a scenario goes to a workbook and back', async () => {
  const scenario = smallWard({ tasks: [task('=1+1', '23:30', '23:45', { dock: 5 })] })
  const { run } = await commandLine({ 'ward.json': scenario })
  await run('export ward.json --format xlsx --language zh --out ward.xlsx')
  expect(JSON.parse((await run('import ward.xlsx --json')).stdout)).toEqual(scenario)
})

test('only the changes since an earlier front', async () => {
  const files = {
    'ward.json': smallWard(),
    'old.json': frontOf(planOf()),
    'new.json': frontOf(planOf({ meds: '08:00', linen: '09:30' })),
  }
  const { run, folder } = await commandLine(files)
  const { stdout } = await run(
    'export ward.json new.json --plan 1 --format csv --previous old.json --changes-only --out changes.csv --json',
  )
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, trips: 1 })
  expect(readFileSync(join(folder, 'changes.csv'), 'utf8')).toContain('Changed,Was Alder at 09:00.')
})

test('each later calendar has a higher sequence, and a trip that comes back has a new id', async () => {
  const [early, late] = ['09:00', '09:30'].map((linen) =>
    frontOf(plan({ '=1+1': '08:00', linen }, { here: '10:00' })),
  )
  const { run, read, folder } = await commandLine({ 'ward.json': mapped, 'a.json': early, 'b.json': late })
  const sequences = []
  for (const fronts of ['a.json', 'b.json --previous a.json', 'a.json --previous b.json']) {
    await run(`export ward.json ${fronts} --format ics --out day.ics`)
    sequences.push(Number(/SEQUENCE:(\d+)/.exec(readFileSync(join(folder, 'day.ics'), 'utf8'))[1]))
  }
  expect(sequences).toEqual([...new Set([0, ...sequences])].sort((a, b) => a - b))

  await run('export ward.json a.json --format vda5050 --out first.json')
  await run(
    'export ward.json a.json --previous a.json --previous b.json --changes-only --stopped-at A=bend --format vda5050 --out third.json',
  )
  const [, home, back] = read('third.json')
  expect(home.order.nodes[0].nodeId).toBe('bend')
  expect(back.sendAt).toBe(read('first.json')[1].sendAt)
  expect(back.order.orderId).not.toBe(read('first.json')[1].order.orderId)
})

test('an option for the other kind of file is said to have no effect', async () => {
  const { run } = await commandLine({
    'ward.json': smallWard(),
    'robots.csv': 'Robot;Slots;Energy\nOak;2;480',
  })
  const { code, stderr } = await run('import robots.csv --into ward.json --merge --speed 2 --json')
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: --speed: .* no effect.\n$/)])
})

test('cover that a partial plan cannot keep is a warning in its hand-over', async () => {
  const cover = [{ from: '08:00', to: '09:00', robots: 3 }]
  const scenario = smallWard({ modules: [{ id: 'delivery', stock: 2, carryWorkload: 5, cover }] })
  const { run } = await commandLine({ 'ward.json': scenario })
  await run(`solve ward.json --date ${DATE} --effort 50 --threads 1 --out front.json`)
  const { code, stdout } = await run(
    'export ward.json front.json --plan 1 --format html --out day.html --json',
  )
  expect(code).toBe(0)
  expect(JSON.parse(stdout).problems).toContainEqual(
    expect.objectContaining({ code: 'rule.cover', severity: 'warning' }),
  )
})
