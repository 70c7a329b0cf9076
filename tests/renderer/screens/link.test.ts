import { X509Certificate } from 'node:crypto'
import { rootCertificates } from 'node:tls'
import { expect, test } from 'vitest'
import { readCertificate } from '../../../src/renderer/screens/link/certificate.ts'
import { withName } from '../../../src/renderer/screens/link/matching.ts'
import { describePlace } from '../../../src/renderer/screens/today/live/words.ts'
import { handOverSettings } from '../../../src/shared/hand-over/settings.ts'

const [pem] = rootCertificates
const { raw, fingerprint } = new X509Certificate(pem)
const read = (content) => readCertificate(new File([content], 'ward.cer'))

test.each([
  ['as PEM', pem],
  ['in binary', raw],
  ['by Notepad, in UTF-16', Buffer.from(`\ufeff${pem.replaceAll('\n', '\r\n')}`, 'utf16le')],
  [
    'with a key beside it',
    `subject=Ward\n${pem}\n-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----`,
  ],
])('a certificate is read when it was saved %s', async (_, content) => {
  const text = await read(content)
  expect(new X509Certificate(text).fingerprint).toBe(fingerprint)
  expect(text).not.toContain('PRIVATE')
})

test('a file with no certificate is refused by name', async () => {
  await expect(read('Dear all')).rejects.toMatchObject({
    problems: [{ code: 'link.badCertificate', place: 'ward.cer' }],
  })
})

test('saying which of ours a robot is never leaves two with one name', () => {
  const named = withName(handOverSettings(), ['A', 'B'], 'A', 'SN-7')
  expect(named.serialNumbers).toEqual([['A', 'SN-7']])
  expect(Object.fromEntries(withName(named, ['A', 'B'], 'A', 'B').serialNumbers)).toEqual({
    A: 'B',
    B: 'SN-7',
  })
})

test.each([
  ['at a place', { place: 'pharmacy', position: { floor: 'G', x: 0.5, y: 0 } }, 'Pharmacy'],
  ['at a junction', { place: 'n5', position: { floor: 'G', x: 10, y: 0 } }, 'near Pharmacy'],
  ['beyond the last place', { place: 'pharmacy', position: { floor: 'G', x: 4, y: 0 } }, 'near Pharmacy'],
  ['at a junction, with no position', { place: 'n5' }, undefined],
])('a robot that stands %s is never placed by an id', (_, robot, words) => {
  const locations = [
    { id: 'pharmacy', name: 'Pharmacy', floor: 'G', x: 0, y: 0 },
    { id: 'n5', junction: true, floor: 'G', x: 10, y: 0 },
  ]
  expect(describePlace(locations, { activity: 'waiting', ...robot })).toBe(words)
})
