// Which columns a table shows. Those that a scenario has no use for stay out of the way until they are asked for.
import { computed, reactive, watch } from 'vue'
import type { TableKind } from '../../../shared/cells/columns.ts'
import { fieldAt, valueAt } from '../../../shared/cells/fields.ts'
import { rowsOf, type Draft } from '../../../shared/editing/draft.ts'
import { useDraftStore } from './draft-store.ts'

interface ColumnGroup {
  name: 'stops' | 'load' | 'dropOff' | 'battery' | 'energy' | 'capacity' | 'calls'
  fields: string[]
  /** Whether the scenario calls for them, even while they are empty. */
  isWanted?(draft: Draft): boolean
  /** They are edited elsewhere, so being filled in is no reason to show them. */
  isQuiet?: boolean
}

const hasMap = ({ site }: Draft): boolean => Boolean(site?.locations.length)
const carriesLoads = ({ chaining, tasks }: Draft): boolean => !!chaining || tasks.some(({ load }) => load)

const GROUPS: Record<TableKind, ColumnGroup[]> = {
  tasks: [
    { name: 'stops', fields: ['stops', 'serviceMinutes'], isWanted: hasMap },
    { name: 'load', fields: ['load'], isWanted: carriesLoads },
    { name: 'dropOff', fields: ['dropMinutes', 'dropEarliest'] },
  ],
  robots: [
    {
      name: 'battery',
      fields: ['battery.runMinutes', 'battery.chargeMinutes', 'battery.floorPercent', 'battery.startPercent'],
      isWanted: ({ robots }) => robots.every(({ energy }) => energy === undefined),
    },
    { name: 'energy', fields: ['energy'] },
  ],
  modules: [
    { name: 'capacity', fields: ['capacity'], isWanted: carriesLoads },
    { name: 'calls', fields: ['callsPerHour', 'weekendCallsPerHour'], isQuiet: true },
  ],
  stations: [],
}

export function useShownColumns(kind: TableKind) {
  const drafts = useDraftStore()
  const asked = reactive(new Set<ColumnGroup>())

  function isNeeded({ fields, isWanted, isQuiet }: ColumnGroup): boolean {
    const rows = rowsOf(drafts.draft, kind)
    const holds = (field: string) =>
      rows.some((row) => row.unread?.[field] ?? (!isQuiet && valueAt(row, field) !== undefined)) ||
      drafts.problems.some(({ path = [] }) => path[0] === kind && fieldAt(path.slice(2)) === field)
    return isWanted?.(drafts.draft) || fields.some(holds)
  }

  const needed = computed(() => GROUPS[kind].filter(isNeeded))
  // A column does not vanish from under the cursor when its last cell is cleared.
  watch(needed, (groups) => groups.forEach((group) => asked.add(group)), { immediate: true, flush: 'sync' })

  return {
    groups: computed(() =>
      GROUPS[kind].map((group) => ({
        name: group.name,
        isShown: asked.has(group),
        isNeeded: needed.value.includes(group),
        toggle: () => asked.delete(group) || asked.add(group),
      })),
    ),
    /** Of all the table's widths, those of the columns that are shown. */
    pick(widths: Record<string, number>): Record<string, number> {
      const hidden = GROUPS[kind].flatMap((group) => (asked.has(group) ? [] : group.fields))
      return Object.fromEntries(Object.entries(widths).filter(([field]) => !hidden.includes(field)))
    },
  }
}

export type ShownColumns = ReturnType<typeof useShownColumns>
