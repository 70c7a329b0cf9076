<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { sum } from '../../../shared/collections.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import type { Path } from '../../../shared/problem.ts'
import { formatDuration, formatNumber } from '../../components/common/format.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { useTableSheet } from '../../components/editing/table-sheet.ts'
import TableEditor from '../../components/editing/TableEditor.vue'
import { useGrid } from '../../components/grid/grid-model.ts'
import { t, textFor } from '../../i18n.ts'

const WIDTHS = {
  robots: { id: 112, name: 168, slots: 72, energy: 112, fits: 240, station: 136, unavailable: 240 },
  modules: { id: 112, name: 168, stock: 72, carryWorkload: 156, callMinutes: 112, excludes: 164, cover: 300 },
  stations: { id: 144, name: 280, capacity: 96, location: 280 },
} satisfies {
  [Kind in 'robots' | 'modules' | 'stations']: Partial<Record<keyof Scenario[Kind][number], number>>
}
/** The fields that mean something when left empty. */
const UNSET = ['fits', 'station', 'unavailable', 'callMinutes', 'cover']

const { kind } = defineProps<{ kind: keyof typeof WIDTHS }>()
defineEmits<{ import: [pasted?: string] }>()

const store = useDraftStore()
const table = useTemplateRef('table')

const placeholder = (_: number, field: string) =>
  UNSET.includes(field) ? textFor(`fleet.unset.${field}`) : undefined
/** In words that can also be typed. */
const describeCover = (index: number) =>
  store.draft.modules[index].cover?.map((minimum) => t('fleet.cover', minimum)).join('; ')
const summary = (index: number, field: string) => (field === 'cover' ? describeCover(index) : undefined)
const grid = useGrid(useTableSheet(kind, () => ({ widths: WIDTHS[kind], placeholder, summary })))

const totals = computed(() => {
  const { robots, modules, stations } = store.draft
  return {
    robots: formatNumber(robots.length),
    slots: formatNumber(sum(robots.map(({ slots = 0 }) => slots))),
    energy: formatDuration(sum(robots.map(({ energy = 0 }) => energy))),
    stock: formatNumber(sum(modules.map(({ stock = 0 }) => stock))),
    docks: formatNumber(sum(stations.map(({ capacity = 0 }) => capacity))),
  }
})

defineExpose({ show: (path: Path) => table.value?.show(path) })
</script>

<template>
  <TableEditor ref="table" :kind :grid @import="$emit('import', $event)">
    <template #summary>{{ t(`fleet.totals.${kind}`, totals) }}</template>
  </TableEditor>
</template>
