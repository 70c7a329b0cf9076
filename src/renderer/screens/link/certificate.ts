import { fleetSettingsSchema } from '../../../shared/link/settings.ts'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'

const MOST_BYTES = (fleetSettingsSchema.shape.certificate.maxLength ?? 0) / 2
const PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g
/** A binary certificate begins as a sequence with a two-byte length. */
const isDer = (bytes: Uint8Array) => bytes[0] === 0x30 && bytes[1] === 0x82

function pemOf(der: Uint8Array): string {
  const lines = btoa(String.fromCharCode(...der)).replace(/.{1,64}/g, '$&\n')
  return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----`
}

/** A file's certificates as PEM text, and nothing else of it: a private key beside them is left behind. */
export async function readCertificate(file: File): Promise<string> {
  const bytes = new Uint8Array(file.size > MOST_BYTES ? [] : await file.arrayBuffer())
  // Without its zero bytes, UTF-16 from Notepad reads as ASCII.
  const found = isDer(bytes) ? [pemOf(bytes)] : new TextDecoder().decode(bytes.filter(Boolean)).match(PEM)
  if (!found) refuse(message('link.badCertificate'), { place: file.name })
  return `${found.join('\n').replace(/\s*[\r\n]\s*/g, '\n')}\n`
}
