import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from 'vitest'
import { solve } from '../../../../src/main/solver/solve.ts'
import { parseScenario } from '../../../../src/shared/model/validate.ts'
import { temporaryFolder } from '../../../support/application.ts'
import { benchmarkPath, readBenchmark } from '../../../support/days.ts'
import { externalPath, externalTest } from '../../../support/external.ts'
import { DATE } from '../../../support/scenarios.ts'

const EFFORTS = {
  'tiny-a': 4000,
  'tiny-b': 4000,
  'tiny-c': 4000,
  'ward-a': 12_000,
  'ward-b': 12_000,
  'floor-a': 30_000,
}

for (const [name, effort] of Object.entries(EFFORTS)) {
  externalTest(`the independent checker accepts IBBA's front for ${name}`, ['bin/check-front'], async () => {
    const source = { scenario: parseScenario(readBenchmark(name)), date: DATE }
    const front = join(temporaryFolder(), 'front.json')
    writeFileSync(front, JSON.stringify(await solve(source, { algorithm: 'ibba', seed: '1', effort })))
    const { stdout } = await promisify(execFile)(process.execPath, [
      externalPath('bin/check-front'),
      benchmarkPath(name),
      front,
    ])
    expect(stdout).toMatch(/^[1-9]\d* valid plans/)
  })
}
