// The one address that the link connects to, and why connecting to it failed.
import { X509Certificate } from 'node:crypto'
import type { FleetSettings, LinkProtocol } from '../../shared/link/settings.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import { systemCode } from '../../shared/system-code.ts'
import { plainText } from './fleet.ts'

const SCHEMES: Record<LinkProtocol, string[]> = {
  vda5050: ['mqtt', 'mqtts', 'ws', 'wss'],
  rmf: ['http', 'https'],
}
/** As other MQTT clients spell them. */
const SYNONYMS = [
  [/^tcp:/i, 'mqtt:'],
  [/^(ssl|tls):/i, 'mqtts:'],
] as const

export const isEncrypted = ({ protocol }: URL): boolean => ['mqtts:', 'wss:', 'https:'].includes(protocol)

function isCertificate(text: string): boolean {
  try {
    return new X509Certificate(text).subject !== '' && !text.includes('PRIVATE KEY')
  } catch {
    return false
  }
}

/** A refusal never repeats the address, which may hold a password. */
export function addressOf({ protocol, address, certificate }: FleetSettings): URL {
  const schemes = SCHEMES[protocol]
  const typed = SYNONYMS.reduce((text, [other, ours]) => text.replace(other, ours), address.trim())
  const url = URL.parse(typed.includes('://') ? typed : `${schemes[certificate ? 1 : 0]}://${typed}`)
  if (!url?.hostname || !schemes.includes(url.protocol.slice(0, -1)))
    refuse(message(protocol === 'rmf' ? 'link.badServer' : 'link.badBroker'))
  if (url.username || url.password || url.search) refuse(message('link.secretInAddress'))
  if (certificate && !isCertificate(certificate)) refuse(message('link.badCertificate'))
  if (certificate && !isEncrypted(url)) refuse(message('link.certificateUnused', { scheme: schemes[1] }))
  return url
}

const CAUSES = [
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'link.noSuchHost'],
  [/^ECONNREFUSED$/, 'link.nobodyListens'],
  [/^(ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ABORT_ERR)$|timeout/i, 'link.noAnswer'],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/, 'link.certificateExpired'],
  [/ALTNAME/, 'link.certificateName'],
  [/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_/, 'link.certificateUntrusted'],
  [/^(ECONNRESET|EPIPE|EPROTO|ERR_SSL_|HPE_)/, 'link.hungUp'],
] as const

export function connectionProblem(thrown: unknown, { host: address }: URL): Message {
  const cause = systemCode(thrown) ?? (thrown instanceof Error ? thrown.message : 'ECONNRESET')
  const [, code] = CAUSES.find(([pattern]) => pattern.test(cause)) ?? []
  return code
    ? message(code, { address })
    : message('link.cannotConnect', { address, cause: plainText(cause) })
}
