// Files that people choose by mistake are named for what they are, with what to do instead.
import { filetypeinfo } from 'magic-bytes.js'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'

/** By media type. Kinds whose marks are a letter or two are left out, since a table can begin with those. */
const KINDS = [
  ['picture', /^image\/(png|jpeg|gif|webp|tiff|hei[cf]|avif|svg)/],
  ['document', /^application\/(pdf|rtf)/],
  ['archive', /7z|rar|gzip/],
  ['database', /sqlite/],
] as const

export function refuseOtherFile(bytes: Uint8Array): void {
  const start = Buffer.from(bytes.subarray(0, 512))
  for (const { mime = '', typename } of filetypeinfo(start)) {
    const [kind] = KINDS.find(([, types]) => types.test(mime)) ?? []
    if (kind) refuse(message(`import.otherFile.${kind}`, { type: typename.toUpperCase() }))
  }
  const text = start.toString().trimStart()
  if (/^BM.{4}\0{4}/s.test(start.toString('latin1')))
    refuse(message('import.otherFile.picture', { type: 'BMP' }))
  if (/^(AC10\d\d\0|0\s+SECTION\s)/.test(text)) refuse(message('import.otherFile.drawing'))
  if (/^<(\?xml|!doctype|html|table|meta)\b/i.test(text)) refuse(message('import.otherFile.markup'))
  if (text.startsWith('BEGIN:VCALENDAR')) refuse(message('import.otherFile.document', { type: 'iCalendar' }))
}
