import { t } from '../../i18n.ts'

export function floorName(floor: string): string {
  if (floor === '') return t('site.noFloor')
  return /^-?\d+$/.test(floor) ? t('site.floorNumber', { floor }) : floor
}
