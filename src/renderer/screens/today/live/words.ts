import { MINUTE } from '../../../../shared/hand-over/timetable.ts'
import { metresTo, NEARBY, nearestPlace, type SensedRobot } from '../../../../shared/link/sensed.ts'
import { labelOf, type Location } from '../../../../shared/model/scenario.ts'
import { formatDuration } from '../../../components/common/format.ts'
import { floorName } from '../../../components/map/floor-name.ts'
import { t } from '../../../i18n.ts'

export function describeAge({ heardAt }: SensedRobot, now: number): string {
  const age = Math.max(0, now - heardAt)
  return t('linkView.sensed.lastHeard', {
    age:
      age < MINUTE
        ? t('linkView.seconds', { n: Math.floor(age / 1000) })
        : formatDuration(Math.floor(age / MINUTE)),
  })
}

/** By a place that people know, and never by a junction of the map. */
export function describePlace(locations: Location[] | undefined, robot: SensedRobot): string | undefined {
  const nearest = nearestPlace(locations, robot)
  if (!nearest) return robot.position?.floor && floorName(robot.position.floor)
  const isThere = robot.activity !== 'driving' && metresTo(nearest, robot) <= NEARBY
  return isThere ? labelOf(nearest) : t('linkView.sensed.near', { place: labelOf(nearest) })
}

export type Tone = 'stale' | 'bad' | 'warn' | 'well'

export function toneOf({ isStale, hindrance, lateMinutes }: SensedRobot): Tone {
  if (isStale) return 'stale'
  if (hindrance === 'fault') return 'bad'
  return hindrance || lateMinutes > 0 ? 'warn' : 'well'
}
