import { expect, onTestFinished, test, vi } from 'vitest'
import { DraftSession } from '../../../../src/renderer/components/editing/draft-session.ts'
import { openTestApplication } from '../../../support/application.ts'
import { scenarioWith } from '../../../support/scenarios.ts'

async function setUp() {
  const app = await openTestApplication()
  const record = await app.send('scenarios-create', { name: 'Ward', draft: scenarioWith() })
  const stored = async () => (await app.send('scenarios-get', { id: record.id })).draft
  return { app, record, stored, open: (send = app.send) => new DraftSession(record, send) }
}

const setEnergy = (session, energy) => session.edit((draft) => void (draft.robots[0].energy = energy))
const energyOf = (draft) => draft.robots[0].energy

test('edits, undo and redo are saved without being asked', async () => {
  const { open, stored } = await setUp()
  const session = open()
  for (const energy of [1, 2, 3]) setEnergy(session, energy)
  session.undo()
  session.undo()
  session.redo()
  await expect.poll(() => session.state.value).toBe('saved')
  expect(energyOf(await stored())).toBe(2)
  setEnergy(session, 4)
  expect(session.canRedo.value).toBe(false)
  await session.flush()
})

test('an edit made while a save is under way is stored by the time that flush settles', async () => {
  const { app, open, stored } = await setUp()
  const session = open((name, argument) => {
    setEnergy(session, 2)
    return app.send(name, argument)
  })
  setEnergy(session, 1)
  await session.flush()
  expect(energyOf(await stored())).toBe(2)
})

test('a failed save keeps the draft, says so, and is tried again', async () => {
  const { app, open, stored } = await setUp()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const session = open(vi.fn(app.send).mockRejectedValueOnce(new Error('disk full')))
  setEnergy(session, 1)
  await session.flush()
  expect([session.state.value, energyOf(session.draft.value), energyOf(await stored())]).toEqual([
    'failed',
    1,
    400,
  ])
  await vi.advanceTimersToNextTimerAsync()
  await vi.waitFor(() => expect(session.state.value).toBe('saved'))
  expect(energyOf(await stored())).toBe(1)
})

test('a save whose answer was lost is no conflict with oneself', async () => {
  const { app, open, stored } = await setUp()
  const loseAnswer = (...request) => app.send(...request).then(() => Promise.reject(new Error('lost')))
  const session = open(vi.fn(app.send).mockImplementationOnce(loseAnswer))
  setEnergy(session, 1)
  await session.flush()
  setEnergy(session, 2)
  await session.flush()
  expect([session.state.value, energyOf(await stored())]).toEqual(['saved', 2])
})

test.each([
  ['mine', 2, 1],
  ['theirs', 1, 2],
])(
  'in a conflict nothing is written until “%s” is chosen, and undo gives the other',
  async (side, kept, other) => {
    const { open, stored } = await setUp()
    const [first, second] = [open(), open()]
    setEnergy(first, 1)
    await first.flush()
    setEnergy(second, 2)
    await second.follow()
    await second.flush()
    expect([second.state.value, energyOf(await stored())]).toEqual(['conflict', 1])
    await second.keep(side)
    expect([second.state.value, energyOf(await stored())]).toEqual(['saved', kept])
    second.undo()
    await second.flush()
    expect(energyOf(await stored())).toBe(other)
  },
)

test('a window with nothing unsaved follows another, and cannot undo over its work', async () => {
  const { open } = await setUp()
  const [first, second] = [open(), open()]
  setEnergy(second, 1)
  await second.flush()
  await first.follow()
  setEnergy(first, 2)
  await first.flush()
  expect(await second.follow()).toBe(true)
  expect([energyOf(second.draft.value), second.canUndo.value]).toEqual([2, false])
})

test('restoring a revision can be undone, even to a half-finished draft', async () => {
  const { app, record, open, stored } = await setUp()
  const session = open()
  const [{ id }] = await app.send('revisions-list', { scenarioId: record.id })
  setEnergy(session, undefined)
  await session.restore(await app.send('revisions-get', { id }))
  expect([session.state.value, energyOf(await stored())]).toEqual(['saved', 400])
  session.undo()
  await session.flush()
  expect([session.state.value, energyOf(await stored())]).toEqual(['saved', undefined])
})
