<script setup lang="ts">
// Each type's calls in a day and their shape.
import { ElOption, ElSelect } from 'element-plus'
import { LIMITS } from '../../../shared/model/limits.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { SHAPES, shapeOf, spread, USUAL_CALL_MINUTES, type Shape } from '../../../shared/rates/editing.ts'
import { HOURS, MOST_CALLS_AN_HOUR } from '../../../shared/simulation/calls.ts'
import { z } from '../../../shared/zod.ts'
import { t } from '../../i18n.ts'
import { moduleStyle } from '../common/modules.ts'
import ModuleTag from '../common/ModuleTag.vue'
import NumberField from '../common/NumberField.vue'
import { useDraftStore } from '../editing/draft-store.ts'
import HourBars from './HourBars.vue'
import { callsADay, type RatesRow } from './rates-form.ts'

defineProps<{ rows: RatesRow[] }>()
const emit = defineEmits<{ change: [row: RatesRow] }>()

const drafts = useDraftStore()
const daily = z
  .number()
  .min(0)
  .max(HOURS * MOST_CALLS_AN_HOUR)
const length = z.int().min(1).max(Math.min(DAY, LIMITS.quantity))

const styleOf = (id: string) => moduleStyle(id, drafts.draft.modules)
const labelOf = (id: string, what: string) => t('calls.dialog.cell', { module: styleOf(id).label, what })
const weekendOf = (row: RatesRow) => row.weekendCallsPerHour ?? row.callsPerHour
const lengthOf = ({ id, callMinutes }: RatesRow) =>
  callMinutes ??
  drafts.draft.modules.find((module) => module.id === id)?.callMinutes ??
  drafts.day?.moduleById.get(id)?.call ??
  USUAL_CALL_MINUTES

/** Keeps the shape of the hourly rates. If they are all zero, the calls come by day. */
const scaled = (calls: number, hourly: number[]) =>
  spread(calls, hourly.some(Boolean) ? hourly : SHAPES.daytime)

function setShape(row: RatesRow, shape: Shape): void {
  const shaped = (hourly: number[]) => spread(callsADay(hourly), SHAPES[shape])
  const { callsPerHour, weekendCallsPerHour: weekend } = row
  emit('change', {
    ...row,
    callsPerHour: shaped(callsPerHour),
    weekendCallsPerHour: weekend && shaped(weekend),
  })
}

function setWeekend(row: RatesRow, calls: number): void {
  const isAsWeekdays = calls === callsADay(row.callsPerHour)
  emit('change', { ...row, weekendCallsPerHour: isAsWeekdays ? undefined : scaled(calls, weekendOf(row)) })
}
</script>

<template>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('simulation.call') }}</th>
        <th class="field">{{ t('calls.dialog.weekday') }}</th>
        <th class="field">{{ t('calls.dialog.weekend') }}</th>
        <th colspan="2">{{ t('calls.dialog.when') }}</th>
        <th class="field">{{ t('calls.dialog.length') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.id">
        <th scope="row"><ModuleTag :id="row.id" :modules="drafts.draft.modules" /></th>
        <td>
          <NumberField
            :value="callsADay(row.callsPerHour)"
            :schema="daily"
            :label="labelOf(row.id, t('calls.dialog.weekday'))"
            @commit="emit('change', { ...row, callsPerHour: scaled($event, row.callsPerHour) })"
          />
        </td>
        <td>
          <NumberField
            :value="callsADay(weekendOf(row))"
            :schema="daily"
            :label="labelOf(row.id, t('calls.dialog.weekend'))"
            @commit="setWeekend(row, $event)"
          />
        </td>
        <td class="shape">
          <ElSelect
            :model-value="shapeOf(row.callsPerHour)"
            :disabled="!row.callsPerHour.some(Boolean)"
            :placeholder="t('calls.shapes.own')"
            :aria-label="labelOf(row.id, t('calls.dialog.when'))"
            @change="setShape(row, $event)"
          >
            <ElOption
              v-for="(_, shape) in SHAPES"
              :key="shape"
              :value="shape"
              :label="t(`calls.shapes.${shape}`)"
            />
          </ElSelect>
        </td>
        <td class="bars"><HourBars :hourly="row.callsPerHour" :colour="styleOf(row.id).colour" /></td>
        <td>
          <NumberField
            :value="lengthOf(row)"
            :schema="length"
            :label="labelOf(row.id, t('calls.dialog.length'))"
            @commit="emit('change', { ...row, callMinutes: $event })"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.data-table .field {
  width: 7rem;
  white-space: normal;
}

.shape {
  width: 11rem;
}

.bars {
  width: 8rem;
}
</style>
