import { expect, test } from 'vitest'
import { studyCsv } from '../../../../src/main/exchange/study-csv.ts'
import { findingsOf } from '../../../../src/main/solver/study/findings.ts'
import { runStudy } from '../../../../src/main/solver/study/index.ts'
import { runTrial } from '../../../../src/main/solver/study/trial.ts'
import { cellText, conclusionsOf } from '../../../../src/shared/analysis/study-tables.ts'
import { DATE } from '../../../support/scenarios.ts'
import { smallWard } from '../../../support/ward.ts'

function trial(algorithm, workload, generated = 100) {
  const last = { seconds: 1, generated, points: workload ? [{ workload, reserveMinutes: 10 }] : [] }
  return { ...last, algorithm, seed: String(workload), ending: 'settled', parameters: {}, snapshots: [last] }
}

const studyOf = (ibba, bba) => ({
  stopped: false,
  ...findingsOf([...ibba.map((one) => trial('ibba', one)), ...bba.map((one) => trial('bba', one))]),
})

test('every run of one algorithm is paired with every run of the other', () => {
  const { pairings, contenders } = studyOf([10, 20], [20, 30])
  expect(pairings).toMatchObject([
    {
      pairs: 4,
      sDifference: { positive: 3, negative: 0 },
      firstCovers: { whole: 4 },
      secondCovers: { whole: 1, mean: 0.25 },
    },
  ])
  expect(contenders[0].leastWorkload).toEqual({ max: 20, min: 10, mean: 15, deviation: Math.sqrt(50) })
})

test('the conclusions name the better algorithm, and runs that found nothing', () => {
  expect(conclusionsOf(studyOf([20, 21, 22, null], [10, 11, 12, 13]))).toEqual([
    'BBA finds better fronts than IBBA: S is greater in 16 of 16 pairs (p = 0.029).',
    'IBBA found no valid plan in 1 of 4 runs, which count as S = 0.',
  ])
  expect(conclusionsOf(studyOf([10, 12, 14, 16], [11, 13, 15, 17]))[0]).toMatch(/no significant difference/)
  expect(conclusionsOf(studyOf([10], [20]))[0]).toMatch(/too few runs/)
})

test('a small figure never reads as 0', () => {
  expect([cellText(0.00001, 4), cellText(0, 2), cellText(null, 2)]).toEqual(['1e-5', '0.00', '–'])
})

test('the CSV has a line for each figure', () => {
  const lines = studyCsv(studyOf([10, 20], [20, 30])).split('\r\n')
  expect(lines[0]).toBe('\uFEFFTable,Row,Measure,Value')
  expect(lines).toContain('C: share of the other front covered,"C(BBA, IBBA)",Mean,0.25')
})

test('a run ends by its own rule, by its budget whatever that rule says, or is cut short', () => {
  const endOf = (budget, settlesAt) => {
    const search = { generated: 0, settled: false, parameters: {}, points: () => [] }
    search.round = () => (search.settled = (search.generated += 10) >= settlesAt)
    const { ending, generated } = runTrial(search, budget, () => search.generated / 10)
    return [ending, generated]
  }
  expect(endOf({}, 30)).toEqual(['settled', 30])
  expect(endOf({ solutions: 50 }, 30)).toEqual(['budget', 50])
  expect(endOf({ seconds: 7 }, 30)).toEqual(['budget', 70])
  expect(endOf({}, Infinity)).toEqual(['cutShort', 600])
})

test('a study that is stopped keeps the runs that had finished', async () => {
  const stopper = new AbortController()
  const options = { algorithms: ['hive', 'ibba'], runs: 10, seed: 's', budget: { solutions: 400 } }
  const onProgress = (finished) => finished === 2 && stopper.abort()
  const study = await runStudy({ scenario: smallWard(), date: DATE }, options, {
    signal: stopper.signal,
    onProgress,
    threads: 1,
  })
  expect(study).toMatchObject({
    stopped: true,
    contenders: options.algorithms.map((algorithm) => ({
      algorithm,
      runs: [{ seed: 's-1' }],
      leastWorkload: { min: 55 },
    })),
  })
})
