import type { Spot } from './layout.ts'

/** The least important first. */
export const SYMBOLS = ['stop', 'lift', 'unreachable', 'station'] as const
export type SymbolKind = (typeof SYMBOLS)[number]

type Ids = Pick<ReadonlySet<string>, 'has'>

export function symbolOf({ location, lift }: Spot, docks: Ids, unreachable?: Ids): SymbolKind {
  if (docks.has(location.id)) return 'station'
  if (unreachable?.has(location.id)) return 'unreachable'
  return lift ? 'lift' : 'stop'
}
