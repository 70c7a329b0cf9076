// A data sheet and a sheet of daily limits share their words: “Runtime” or “续航” may head either, and so may
// “Charging time”. What stands beside a column, and in it, says which is meant.
import { fold } from '../../../shared/cells/text.ts'
import { RANGE_WORD } from '../../../shared/cells/times.ts'

const [RUNS, CHARGES] = ['battery.runMinutes', 'battery.chargeMinutes']
const OF_A_BATTERY = /battery|run ?time|endurance|续航|电池/i
const OF_CHARGING = /charg|充电/i

/** Corrects the fields of a table of robots in place. `cellsOf` gives a column's texts. */
export function settleBatteryColumns(
  headers: readonly string[],
  fields: (string | null)[],
  cellsOf: (column: number) => string[],
): void {
  const holdsLengths = (at: number) => {
    const texts = cellsOf(at).filter((text) => /\d/.test(text))
    return texts.length > 0 && !texts.some((text) => RANGE_WORD.test(fold(text)))
  }
  const unclaimed = (words: RegExp, rival: string) =>
    headers.findIndex(
      (header, at) => words.test(header) && [rival, null].includes(fields[at]) && holdsLengths(at),
    )
  const runs = fields.includes(RUNS) ? fields.indexOf(RUNS) : unclaimed(OF_A_BATTERY, 'energy')
  const charges = fields.includes(CHARGES) ? fields.indexOf(CHARGES) : unclaimed(OF_CHARGING, 'unavailable')
  if (runs >= 0 && charges >= 0 && runs !== charges) [fields[runs], fields[charges]] = [RUNS, CHARGES]
  // Half a battery beside a daily limit is a note, and is reported as a column that was not used.
  else if (fields.includes('energy'))
    for (const at of [runs, charges]) if (fields[at]?.startsWith('battery.')) fields[at] = null
}
