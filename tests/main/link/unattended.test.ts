import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { JournalFile, prepareHandOver, runUnattended } from '../../../src/main/services/link-batch.ts'
import { handOverSettings } from '../../../src/shared/hand-over/settings.ts'
import { DEFAULT_LINK_SETTINGS } from '../../../src/shared/link/settings.ts'
import { temporaryFolder } from '../../support/application.ts'
import { testBroker, testRobots } from '../../support/link.ts'
import { at, linkedPlan, linkedWard } from '../../support/linked-ward.ts'
import { DATE } from '../../support/scenarios.ts'

const SPEED_UP = 20_000

/** Rehearses the linked ward on a new fleet that has only these robots. */
async function rehearse(path, ids) {
  const [scenario, plan] = [linkedWard(), linkedPlan()]
  const { url } = await testBroker()
  const present = { ...scenario, robots: scenario.robots.filter(({ id }) => ids.includes(id)) }
  const fleet = await testRobots(present, { url, plan, speedUp: SPEED_UP })
  const outcomes = await runUnattended({
    handOver: prepareHandOver({ scenario, date: DATE, plan, identity: 'ward' }),
    access: {
      settings: { ...DEFAULT_LINK_SETTINGS, address: url },
      names: handOverSettings({ vdaVersion: '2.0.0' }),
      robots: ['A', 'B'],
    },
    journal: new JournalFile(path),
    rehearsal: { from: at('08:00'), speedUp: SPEED_UP },
    sendOverdue: false,
    patienceMs: 1000,
    signal: new AbortController().signal,
    onRecord: () => undefined,
    warn: () => undefined,
  })
  return [outcomes.map(({ state, reason }) => reason?.code ?? state), fleet.work().length]
}

test('a second rehearsal starts afresh on new robots, and gives up on one that is missing', async () => {
  const path = join(temporaryFolder(), 'sent.jsonl')
  expect(await rehearse(path, ['A', 'B'])).toEqual([['done', 'done', 'done'], 6])
  expect(await rehearse(path, ['A'])).toEqual([['done', 'link.gaveUp', 'done'], 5])
})

test('a journal survives a line that was cut short, and another kind of file is left alone', () => {
  const path = join(temporaryFolder(), 'sent.jsonl')
  const record = (id) => ({ id, robot: 'A', state: 'sent', steps: [] })
  new JournalFile(path).save(record('first'))
  appendFileSync(path, '{"id":"torn","sta')
  new JournalFile(path).save(record('second'))
  expect(new JournalFile(path).all).toEqual([record('first'), record('second')])
  writeFileSync(path, '{"format":"wardhive-front"}')
  expect(() => new JournalFile(path)).toThrow('not a journal')
})
