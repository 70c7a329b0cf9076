// What is open stands in the address, so Back and a reload both work.
import type { LocationQueryValue, RouteLocationRaw } from 'vue-router'
import { ENTRY_TYPES, type EntryType } from '../../../shared/api/history.ts'

export interface EntryKey {
  type: EntryType
  id: string
}

export const linkTo = ({ type, id }: EntryKey): RouteLocationRaw => ({
  name: 'history',
  query: { [type]: id },
})

export const linkToComparison = (entries: EntryKey[]): RouteLocationRaw => ({
  name: 'history',
  query: { compare: entries.map(({ type, id }) => `${type}:${id}`) },
})

export function comparedIn(query: LocationQueryValue | LocationQueryValue[] | undefined): EntryKey[] {
  return [query].flat().flatMap((text) => {
    const [prefix, id] = text?.split(':') ?? []
    const type = ENTRY_TYPES.find((known) => known === prefix)
    return type && id ? { type, id } : []
  })
}
