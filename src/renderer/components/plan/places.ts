import type { Day } from '../../../shared/model/day.ts'
import { labelOf } from '../../../shared/model/scenario.ts'

export const placeLabel = ({ scenario }: Day, id = ''): string =>
  labelOf(scenario.site?.locations.find((location) => location.id === id) ?? { id })
