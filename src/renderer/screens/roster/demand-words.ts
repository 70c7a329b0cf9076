import { sum } from '../../../shared/collections.ts'
import type { HourDemand } from '../../../shared/editing/demand.ts'
import type { DayClock, Span } from '../../../shared/model/clock.ts'
import { merge } from '../../../shared/model/spans.ts'
import { formatNumber } from '../../components/common/format.ts'
import { nameSome } from '../../components/editing/words.ts'
import { t } from '../../i18n.ts'

export const neededIn = ({ byModule, atOnce }: HourDemand): number => Math.max(sum(byModule), atOnce)

export const hoursLabel = (clock: DayClock, [from, to]: Span): string =>
  `${clock.time(from)}–${clock.time(to)}`

/** The hours that run short, or else the busiest. */
export function describeDemand(clock: DayClock, hours: HourDemand[], isChained: boolean): string {
  const overloads = merge(hours.filter(({ overloaded }) => overloaded).map(({ span }) => span))
  if (overloads.length > 0)
    return t('roster.demand.overloaded', {
      hours: nameSome(overloads.map((span) => hoursLabel(clock, span))),
    })
  // Many hours need one robot at some minute. Of those, the tallest bar is the busiest.
  const [peak] = hours.toSorted((a, b) => neededIn(b) - neededIn(a) || sum(b.byModule) - sum(a.byModule))
  return t(isChained ? 'roster.demand.peakAtLeast' : 'roster.demand.peak', {
    hours: hoursLabel(clock, peak.span),
    needed: formatNumber(neededIn(peak), 1),
    robots: formatNumber(peak.available),
  })
}
