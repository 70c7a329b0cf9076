import { lstatSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkWritable, readBytes, writeAtomically } from '../../../src/main/hosts/files.ts'
import { LIMITS } from '../../../src/shared/model/limits.ts'
import { temporaryFolder } from '../../support/application.ts'

function folderWithFile() {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'ward.json'), 'before')
  return { folder, file: join(folder, 'ward.json') }
}

test('a missing file, a folder and an oversized file are refused by name', async () => {
  const { folder, file } = folderWithFile()
  await expect(readBytes(join(folder, 'typo.json'))).rejects.toThrow(/typo\.json: There is no such file/)
  await expect(readBytes(folder)).rejects.toThrow('This is a folder')
  truncateSync(file, LIMITS.fileBytes + 1)
  await expect(readBytes(file)).rejects.toThrow('larger than 50 MB')
})

test('an output is refused beforehand where it cannot be written or would replace an input', async () => {
  const { folder, file } = folderWithFile()
  await expect(checkWritable(join(folder, 'gone/front.json'))).rejects.toThrow('folder does not exist')
  await expect(checkWritable(folder)).rejects.toThrow('This is a folder')
  await expect(checkWritable(`${folder}/./ward.json`, [file])).rejects.toThrow('would be lost')
  await expect(checkWritable(join(folder, 'front.json'), [file])).resolves.toBeUndefined()
})

test('a failed write leaves the old file and nothing else', async () => {
  const { folder, file } = folderWithFile()
  async function* cutShort() {
    yield 'half'
    throw Object.assign(new Error(), { code: 'ENOSPC' })
  }
  await expect(writeAtomically(file, cutShort())).rejects.toThrow('The disk is full')
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['ward.json'], 'before'])
})

test.skipIf(process.platform === 'win32')('writing through a link keeps the link', async () => {
  const { folder, file } = folderWithFile()
  const link = join(folder, 'link.json')
  symlinkSync(file, link)
  await writeAtomically(link, 'after')
  expect([lstatSync(link).isSymbolicLink(), readFileSync(file, 'utf8')]).toEqual([true, 'after'])
})
