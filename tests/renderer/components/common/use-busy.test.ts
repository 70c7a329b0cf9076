import { expect, test, vi } from 'vitest'
import { useBusy } from '../../../../src/renderer/components/common/use-busy.ts'

vi.mock('../../../../src/renderer/components/common/feedback.ts', () => ({ attempt: (action) => action() }))

test('a repeated action is done once, and another waits for it', async () => {
  const { busy, run } = useBusy()
  const reply = Promise.withResolvers()
  const begun = []
  const ask = (name) => run(name, () => (begun.push(name), reply.promise))

  const asked = [ask('rename'), ask('rename'), ask('duplicate')]
  expect([busy.value, begun]).toEqual(['rename', ['rename']])
  reply.resolve()
  await Promise.all(asked)
  expect([busy.value, begun]).toEqual([undefined, ['rename', 'duplicate']])
})
