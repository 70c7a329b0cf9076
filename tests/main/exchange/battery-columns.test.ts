import { expect, test } from 'vitest'
import { writeWorkbook } from '../../../src/main/exchange/tables/workbook.ts'
import { readBenchmark } from '../../support/days.ts'
import { scenarioWith } from '../../support/scenarios.ts'
import { imported } from './support.ts'

const robotIn = (csv) => imported(csv, scenarioWith({ tasks: [] })).scenario.robots[0]
const battery = { runMinutes: 360, chargeMinutes: 120 }

test.each([
  ['Robot,Slots,Runs for,Charges in\nA,2,6 h,120', { battery }],
  ['Robot,Slots,Runtime (h),Charging time (h)\nA,2,6,2', { battery }],
  ['Robot,Slots,Runtime (h),Charging time (h)\nA,2,6.00E+00,2', { battery }],
  ['机器人,槽位,续航时间,充电时间\nA,2,6小时,2小时', { battery }],
  [
    'Robot,Slots,Battery life,Charge time,Minimum charge,Morning charge (%),Daily cap\nA,2,360,120,0.15,90%,8 h',
    { battery: { ...battery, floorPercent: 15, startPercent: 90 }, energy: 480 },
  ],
  [
    '机器人,槽位,续航时间,充电时间\nA,2,6小时,12:00-13:00',
    { energy: 360, unavailable: [{ from: '12:00', to: '13:00' }] },
  ],
  ['Robot,Slots,Battery,Fits\nA,2,360,delivery', { energy: 360, fits: ['delivery'] }],
  ['Robot,Slots,Energy,Charge time\nA,2,360,90', { energy: 360 }],
])('a battery is told from a daily limit: %s', (csv, fields) => {
  expect(robotIn(csv)).toEqual({ id: 'A', slots: 2, ...fields })
})

test.each(['en', 'zh'])('chaining, batteries and calls come back from a workbook in %s', async (language) => {
  const scenario = readBenchmark('everything-a')
  expect(imported(await writeWorkbook(scenario, language)).scenario).toEqual(scenario)
})

test('a workbook of single trips turns chaining off where it is imported', async () => {
  const chained = scenarioWith({ chaining: {} })
  expect(imported(await writeWorkbook(scenarioWith(), 'en'), chained).scenario).toEqual(scenarioWith())
})
