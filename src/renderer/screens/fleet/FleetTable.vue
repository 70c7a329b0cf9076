<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { valueAt, type RobotField } from '../../../shared/cells/fields.ts'
import type { DraftRobot } from '../../../shared/editing/draft.ts'
import { sum } from '../../../shared/collections.ts'
import { BATTERY_DEFAULTS, type Module, type Station } from '../../../shared/model/scenario.ts'
import type { Path } from '../../../shared/problem.ts'
import { formatDuration, formatNumber } from '../../components/common/format.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { useShownColumns } from '../../components/editing/shown-columns.ts'
import { useTableSheet } from '../../components/editing/table-sheet.ts'
import TableEditor from '../../components/editing/TableEditor.vue'
import { useGrid } from '../../components/grid/grid-model.ts'
import { t, textFor } from '../../i18n.ts'

const WIDTHS = {
  robots: {
    id: 84,
    name: 128,
    slots: 68,
    'battery.runMinutes': 96,
    'battery.chargeMinutes': 100,
    'battery.floorPercent': 124,
    'battery.startPercent': 132,
    energy: 132,
    fits: 132,
    station: 104,
    unavailable: 132,
  } satisfies Record<RobotField, number>,
  modules: {
    id: 104,
    name: 144,
    stock: 72,
    carryWorkload: 168,
    capacity: 88,
    callMinutes: 112,
    excludes: 136,
    cover: 260,
    callsPerHour: 200,
    weekendCallsPerHour: 200,
  } satisfies Record<keyof Module, number>,
  stations: { id: 144, name: 280, capacity: 96, location: 280 } satisfies Record<keyof Station, number>,
}
/** The fields that mean something when left empty. */
const UNSET = ['fits', 'station', 'unavailable', 'callMinutes', 'cover']

const { kind } = defineProps<{ kind: keyof typeof WIDTHS }>()
defineEmits<{ import: [pasted?: string] }>()

const drafts = useDraftStore()
const table = useTemplateRef('table')

function robotPlaceholder({ battery }: DraftRobot, field: string): string | undefined {
  if (!battery) return field === 'battery.runMinutes' ? t('fleet.unset.battery') : undefined
  if (field === 'energy') return t('fleet.unset.energy')
  const usual = valueAt({ battery: BATTERY_DEFAULTS }, field)
  return usual === undefined ? undefined : `${usual}%`
}

function placeholder(index: number, field: string): string | undefined {
  if (UNSET.includes(field)) return textFor(`fleet.unset.${field}`)
  if (kind === 'modules' && field === 'capacity') return '1'
  return kind === 'robots' ? robotPlaceholder(drafts.draft.robots[index], field) : undefined
}

/** In words that can also be typed. */
function summary(index: number, field: string): string | undefined {
  if (field === 'cover')
    return drafts.draft.modules[index].cover?.map((minimum) => t('fleet.cover', minimum)).join('; ')
  const value = valueAt(drafts.draft[kind][index], field)
  if (kind !== 'robots' || field === 'slots' || typeof value !== 'number') return undefined
  return field.endsWith('Percent') ? `${value}%` : formatDuration(value)
}

const columns = useShownColumns(kind)
const grid = useGrid(
  useTableSheet(kind, () => ({ widths: columns.pick(WIDTHS[kind]), placeholder, summary })),
)

const totals = computed(() => {
  const { robots, modules, stations } = drafts.draft
  return {
    robots: formatNumber(robots.length),
    slots: formatNumber(sum(robots.map(({ slots = 0 }) => slots))),
    stock: formatNumber(sum(modules.map(({ stock = 0 }) => stock))),
    docks: formatNumber(sum(stations.map(({ capacity = 0 }) => capacity))),
  }
})

defineExpose({ show: (path: Path) => table.value?.show(path) })
</script>

<template>
  <TableEditor ref="table" :kind :grid :columns @import="$emit('import', $event)">
    <template #summary>{{ t(`fleet.totals.${kind}`, totals) }}</template>
  </TableEditor>
</template>
