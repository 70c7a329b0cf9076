import { expect, test } from 'vitest'
import { outcomeOf, sampleRoster } from './rosters.ts'

const THRICE = ['Meds 08:00 20', 'Meds 12:00 20', 'Meds 16:00 20']

const SAMPLES = {
  'am-pm-column.csv': ['Meds 14:00 20'],
  'date-and-time-cell.xlsx': ['A 08:00 20 2027-01-04'],
  'day-written-once.csv': [
    'Linen 08:00 20 mon',
    'Mop [cleaning] 09:00 20 mon',
    'Waste 08:00 20 tue',
    'Meds 10:00 20 tue',
    '?blanks',
  ],
  'days-7-of-7.csv': ['!countOfDays'],
  'days-mwf.csv': ['Meds 08:00 20 mon,wed,fri'],
  'duration-mm-ss-header.csv': ['Meds 08:00 5'],
  'frequency-bid.csv': ['!needsTimes'],
  'frequency-count.csv': ['?frequency', '!bareFrequency'],
  'frequency-daily.csv': ['Meds 08:00 10'],
  'frequency-q4h.csv': ['Obs 06:00 10 q240<23:59', '~noUntil'],
  'frequency-zh.csv': ['送药 08:00 10 q240<23:59', '~noUntil'],
  'from-to-places.csv': ['Meds 08:00 20 @pharmacy,ward-5', '?duration'],
  'from-to-ward-numbers.csv': ['Meds (5 → 12) 08:00 20', '?places'],
  'grid-of-times.csv': THRICE,
  'grid-of-weekdays.csv': ['Linen 08:00 20 mon', 'Linen 09:00 20 wed'],
  'hidden-row.xlsx': ['Linen 08:00 20', 'Old run 09:00 20', '?hidden'],
  'inline-text-with-value.xlsx': ['1 08:00 20'],
  'pickup-destination.csv': ['Meds 08:00 5 @pharmacy,ward-5'],
  'place-and-duration.csv': ['Mop [cleaning] 08:00 45 @ward-5', '?duration'],
  'range-0800.csv': ['Meds 08:00-09:00 20'],
  'range-am-pm.csv': ['Meds 08:00-09:00 20'],
  'range-and-single.csv': ['Meds 08:00-08:30 20', 'Mop [cleaning] 10:00 30'],
  'range-to.csv': ['Meds 08:00-09:00 20'],
  'repeat-no.csv': ['Meds 08:00 10'],
  'same-run-merged.xlsx': THRICE.slice(0, 2),
  'same-run-twice.csv': THRICE.slice(0, 2),
  'several-times.csv': THRICE,
  'sheet-per-weekday.xlsx': ['Linen 08:00 20 mon', 'Deep clean [cleaning] 09:00 60 sat'],
  'side-sheet-changes.xlsx': ['Linen 08:00 20', '~sheetSkipped'],
  'side-sheet-contacts.xlsx': ['Linen 08:00 20', '~sheetSkipped'],
  'start-end-only.csv': ['Mop [cleaning] 08:00 45', '?end-only'],
  'struck-out-row.xlsx': ['Linen 08:00 20', '?struck'],
  'total-minutes-row.csv': ['Meds 08:00 20', '~rowSkipped'],
  'twelve-hour-window.csv': ['Lunch 11:30-13:00 20', '?afternoon'],
  'us-dates.csv': ['Meds 08:00 20 2027-01-14', 'Mop [cleaning] 09:00 20 2027-01-04'],
  'weekday-headings.csv': ['Linen 08:00 20 mon', 'Waste 08:00 20 tue'],
  'weekday-ticks.csv': ['Linen 08:00 20 mon,wed,fri', 'Mop [cleaning] 09:00 30 sat,sun'],
  'zh-headers.csv': ['送药 08:00 20'],
  'zh-morning.csv': ['标本 08:00 15'],
}

test.each(Object.entries(SAMPLES))('%s', (name, expected) => {
  expect(outcomeOf(sampleRoster(name))).toEqual(expected)
})

test.each([
  ['struck-out-row.xlsx', { struck: 'read' }, 'Old run 09:00 20'],
  ['frequency-count.csv', { frequency: 'times' }, 'Meds 08:00 10 q360<20:00'],
  ['frequency-count.csv', { frequency: 'hours' }, 'Meds 08:00 10 q180<20:00'],
  ['day-written-once.csv', { blanks: 'empty' }, 'Mop [cleaning] 09:00 20'],
  ['place-and-duration.csv', { duration: 'whole-trip' }, 'Mop (Ward 5) [cleaning] 08:00 45'],
  ['twelve-hour-window.csv', { afternoon: 'as-written' }, 'Lunch 11:30-01:00 20'],
])('%s, answered %o', (name, answers, line) => {
  expect(outcomeOf(sampleRoster(name), { answers })).toContain(line)
})

test('a sheet can be chosen by its name', () => {
  const file = sampleRoster('sheet-per-weekday.xlsx')
  expect(outcomeOf(file, { sheets: ['monday'] })).toEqual(['Linen 08:00 20 mon'])
  expect(() => outcomeOf(file, { sheets: ['Friday'] })).toThrow('Monday, Saturday')
})
