import { addDays, WEEKDAYS, weekdayOf } from './model/clock.ts'

export const mondayOf = (date: string): string => addDays(date, -WEEKDAYS.indexOf(weekdayOf(date)))
