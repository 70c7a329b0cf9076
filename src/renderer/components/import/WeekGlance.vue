<script setup lang="ts">
import { computed } from 'vue'
import type { Week, WeekRow } from '../../../shared/api/exchange.ts'
import { weekdays } from '../../../shared/cells/calendar.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { WEEKDAYS } from '../../../shared/model/clock.ts'
import { moduleName } from '../../../shared/messages/module-names.ts'
import { moduleLook } from '../../../shared/module-looks.ts'
import { formatNumber } from '../common/format.ts'
import { language, t } from '../../i18n.ts'

const { week, modules } = defineProps<{ week: Week; modules: Draft['modules'] }>()

const dayNames = computed(() => WEEKDAYS.map((day) => weekdays.write([day], cellContext({}, language()))))
const hasNextDate = computed(() =>
  week.rows.some(({ times }) => times.flat().some((time) => time.endsWith('+1'))),
)

const lookOf = ({ module = '' }: WeekRow) => moduleLook(module, modules)

function detailsOf({ module, stops, minutes }: WeekRow): string {
  const type = module && moduleName(modules.find(({ id }) => id === module) ?? { id: module }, language())
  const length =
    minutes !== undefined &&
    t(stops.length ? 'rosters.review.minutesThere' : 'rosters.review.minutes', { n: minutes })
  return [type, stops.join(' → '), length].filter(Boolean).join(' · ')
}
</script>

<template>
  <div class="week" tabindex="0" role="group" :aria-label="t('rosters.review.week')">
    <table class="data-table">
      <thead>
        <tr>
          <th class="task">{{ t('rosters.review.task') }}</th>
          <th v-for="name in dayNames" :key="name">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in week.rows" :key="index" :style="{ '--module': lookOf(row).colour }">
          <th scope="row">
            <div class="name truncate" :title="row.name">
              <span class="glyph" aria-hidden="true">{{ lookOf(row).glyph }}</span> {{ row.name }}
            </div>
            <div class="details muted truncate" :title="detailsOf(row)">{{ detailsOf(row) }}</div>
          </th>
          <td v-if="row.isUnclear" class="unclear" :colspan="WEEKDAYS.length">
            {{ t('rosters.review.unclear') }}
          </td>
          <td v-else-if="row.dated" :colspan="WEEKDAYS.length">
            {{
              t('rosters.review.only', {
                dates: row.dated.dates.join(', '),
                times: row.dated.times.join(', '),
              })
            }}
          </td>
          <template v-else>
            <td v-for="(times, day) in row.times" :key="day">
              <span v-for="(time, at) in times" :key="at" class="time">{{ time }}</span>
            </td>
          </template>
        </tr>
        <tr v-if="week.moreRows > 0">
          <td class="muted" :colspan="WEEKDAYS.length + 1">
            {{ t('rosters.review.more', { n: week.moreRows }) }}
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{{ t('rosters.review.jobs') }}</th>
          <td v-for="(count, day) in week.jobs" :key="day">{{ formatNumber(count) }}</td>
        </tr>
      </tfoot>
    </table>
  </div>
  <p v-if="hasNextDate" class="muted">{{ t('rosters.review.nextDate') }}</p>
</template>

<style scoped>
.week {
  min-height: 8rem;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.data-table {
  table-layout: fixed;
}

.data-table :is(th, td) {
  padding: 0.25rem 0.5rem;
  white-space: normal;
}

.task {
  width: 25%;
}

tbody th {
  position: static;
  background: none;
}

.name {
  color: var(--text);
}

.glyph {
  color: var(--module);
}

.details {
  font-weight: 400;
}

.time {
  display: inline-block;
  margin: 1px 0.25rem 1px 0;
  padding: 0 0.3rem;
  border-radius: 0.25rem;
  background: color-mix(in srgb, var(--module) 20%, transparent);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.unclear {
  color: var(--bad);
}

tfoot :is(th, td) {
  position: sticky;
  bottom: 0;
  background: var(--surface-sunken);
  font-weight: 600;
}
</style>
