import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Log } from '../../../src/main/hosts/log.ts'
import { temporaryFolder } from '../../support/application.ts'

test('the log keeps its newest entries, in order, in three files', () => {
  const folder = temporaryFolder()
  const log = new Log(folder, 60)
  for (let entry = 0; entry < 10; entry++) log.write('info', `entry ${entry}`)
  expect(readdirSync(join(folder, 'logs')).sort()).toEqual([
    'wardhive.1.log',
    'wardhive.2.log',
    'wardhive.log',
  ])
  expect(
    log
      .read()
      .match(/(?<=entry )\d/g)
      .join(''),
  ).toBe('456789')
})

test('where the log cannot be written, its entries go to standard error', () => {
  const file = join(temporaryFolder(), 'a file')
  writeFileSync(file, '')
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => printed.mockRestore())
  new Log(file).fault('Saving failed', new Error('no room'))
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('Saving failed: Error: no room'))
})
