import type { Day } from '../../../shared/model/day.ts'
import type { Job } from '../../../shared/model/jobs.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import { t } from '../../i18n.ts'
import { formatList } from '../common/format.ts'

export { placeLabel }

/** Each with where it is going, since loads often share a name. */
export const describeLoads = (day: Day, loads: readonly Job[]): string =>
  t('planView.onBoard', {
    loads: formatList(loads.map(({ label, task }) => `${label} → ${placeLabel(day, task.stops?.at(-1))}`)),
  })
