import type { SensedRobot } from '../../../../shared/api/link.ts'
import { MINUTE } from '../../../../shared/hand-over/timetable.ts'
import { formatDuration } from '../../../components/common/format.ts'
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

export type Tone = 'stale' | 'bad' | 'warn' | 'well'

export function toneOf({ isStale, hindrance, lateMinutes }: SensedRobot): Tone {
  if (isStale) return 'stale'
  if (hindrance === 'fault') return 'bad'
  return hindrance || lateMinutes > 0 ? 'warn' : 'well'
}
