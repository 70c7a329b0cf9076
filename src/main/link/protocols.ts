import type { LinkProtocol } from '../../shared/link/settings.ts'
import type { Protocol } from './fleet.ts'

/** Loaded on first use, so that a console with no link loads no network client. */
export const loadProtocol = (protocol: LinkProtocol): Promise<Protocol> =>
  protocol === 'rmf' ? import('./rmf/fleet.ts') : import('./vda5050/fleet.ts')
