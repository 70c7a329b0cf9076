import { range } from '../../../shared/collections.ts'
import { addDays, mondayOf } from '../../../shared/model/clock.ts'

/** Six whole weeks from a Monday, so that the calendar keeps its height. `month` is YYYY-MM. */
export function weeksOf(month: string): string[][] {
  const first = mondayOf(`${month}-01`)
  return range(6).map((week) => range(7).map((day) => addDays(first, week * 7 + day)))
}

export function addMonths(month: string, months: number): string {
  const first = new Date(`${month}-01T00:00:00Z`)
  first.setUTCMonth(first.getUTCMonth() + months)
  return first.toISOString().slice(0, 7)
}
