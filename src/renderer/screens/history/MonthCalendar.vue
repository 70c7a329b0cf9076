<script setup lang="ts">
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { CalendarDay } from '../../../shared/api/history.ts'
import { addDays, WEEKDAYS } from '../../../shared/model/clock.ts'
import { formatDate, formatWeekday } from '../../components/common/format.ts'
import IconButton from '../../components/common/IconButton.vue'
import { t } from '../../i18n.ts'
import { addMonths, weeksOf } from './month.ts'

const ARROWS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 }
const TURNS = [
  { name: 'previousYear', icon: ChevronsLeft, months: -12 },
  { name: 'previousMonth', icon: ChevronLeft, months: -1 },
  { name: 'nextMonth', icon: ChevronRight, months: 1 },
  { name: 'nextYear', icon: ChevronsRight, months: 12 },
]

const { days, today } = defineProps<{ days: CalendarDay[]; today: string }>()
const month = defineModel<string>('month', { required: true })
const chosen = defineModel<string>('date')

const table = useTemplateRef('table')
const counts = computed(() => new Map(days.map((day) => [day.date, day])))
const visited = ref<string>()
/** The one day that Tab stops at; the arrow keys reach the rest. */
const cursor = computed(
  () =>
    [visited.value, chosen.value, today].find((date) => date?.startsWith(month.value)) ?? `${month.value}-01`,
)

function describe(date: string): string {
  const { dispatches = 0, runs = 0 } = counts.value.get(date) ?? {}
  return `${formatDate(date)}: ${t('history.calendar.dispatches', { n: dispatches })}, ${t('history.calendar.runs', { n: runs })}`
}

async function move(event: KeyboardEvent, from: string): Promise<void> {
  const step = ARROWS[event.key]
  if (!step) return
  event.preventDefault()
  visited.value = addDays(from, step)
  month.value = visited.value.slice(0, 7)
  await nextTick()
  table.value?.querySelector<HTMLElement>('[tabindex="0"]')?.focus()
}
</script>

<template>
  <div class="calendar">
    <header>
      <h2 aria-live="polite">{{ formatDate(`${month}-01`, { month: 'long', year: 'numeric' }) }}</h2>
      <IconButton
        v-for="{ name, icon, months } in TURNS"
        :key="name"
        :icon
        :label="t(`history.calendar.${name}`)"
        size="small"
        @click="month = addMonths(month, months)"
      />
    </header>
    <table ref="table">
      <thead>
        <tr>
          <th v-for="weekday in WEEKDAYS" :key="weekday" class="muted">{{ formatWeekday(weekday) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="week in weeksOf(month)" :key="week[0]">
          <td v-for="date in week" :key="date">
            <button
              type="button"
              :class="{ muted: !date.startsWith(month) }"
              :tabindex="date === cursor ? 0 : -1"
              :title="describe(date)"
              :aria-label="describe(date)"
              :aria-pressed="date === chosen"
              :aria-current="date === today ? 'date' : undefined"
              @click="chosen = date === chosen ? undefined : date"
              @keydown="move($event, date)"
            >
              {{ Number(date.slice(8)) }}
              <span class="dots">
                <i v-for="dot in Math.min(counts.get(date)?.dispatches ?? 0, 3)" :key="dot" class="dot" />
                <i v-if="counts.get(date)?.dispatches === 0" class="dot hollow" />
              </span>
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="key muted">
      <span><i class="dot" /> {{ t('history.calendar.dispatched') }}</span>
      <span><i class="dot hollow" /> {{ t('history.calendar.optimisedOnly') }}</span>
    </p>
  </div>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  margin-bottom: var(--gap-s);
}

h2 {
  flex: 1;
  white-space: nowrap;
}

table {
  width: 100%;
  table-layout: fixed;
  border-spacing: 0;
}

th,
.key {
  font-size: var(--text-s);
  font-weight: 400;
}

td button {
  width: 100%;
  padding: 0.3rem 0;
  border: 1px solid transparent;
  border-radius: 0.375rem;
  background: none;
  cursor: pointer;
}

td button:not(.muted) {
  color: var(--text);
}

td button:hover {
  background: var(--surface-hover);
}

td button[aria-current] {
  border-color: var(--line-strong);
  font-weight: 600;
}

td button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.dots {
  display: flex;
  justify-content: center;
  gap: 2px;
  height: 0.4rem;
}

.dot {
  display: inline-block;
  width: 0.4rem;
  height: 0.4rem;
  border: 1px solid var(--accent);
  border-radius: 50%;
  background: var(--accent);
}

.dot.hollow {
  background: none;
}

.key {
  display: flex;
  gap: var(--gap);
  margin-top: var(--gap-s);
}
</style>
