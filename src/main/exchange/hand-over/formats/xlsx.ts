import { writeXlsx } from '../../sheets/write-xlsx.ts'
import type { Writer } from '../export.ts'
import { tripGrid } from '../trip-table.ts'
import { Wording } from '../wording.ts'

export const write: Writer = async (handOver, { language }) => {
  const words = new Wording(handOver, language)
  const { t } = words
  const timelines = handOver.evaluation.robots
  const robots = timelines.map(({ robot, station, modules, trips, workload, charge }) => [
    robot.label,
    station.label,
    words.list(modules.map(({ id }) => words.module(id))),
    trips.length,
    workload,
    robot.energy < Infinity ? robot.energy : '',
    ...(charge ? [words.lowestCharge(charge)] : []),
  ])
  const setUp = words.setUp().map(({ robot, move, takeOff, mount }) => [robot, move, takeOff, mount])
  const content = await writeXlsx([
    tripGrid(handOver, words),
    {
      name: t('sheet.robots'),
      rows: [
        [
          t('sheet.robot'),
          t('sheet.station'),
          t('sheet.modules'),
          t('sheet.trips'),
          t('sheet.workload'),
          t('sheet.energy'),
          ...(timelines.some(({ charge }) => charge) ? [t('sheet.lowestCharge')] : []),
        ],
        ...robots,
      ],
    },
    {
      name: t('sheet.setUp'),
      rows: [[t('sheet.robot'), t('sheet.move'), t('sheet.takeOff'), t('sheet.mount')], ...setUp],
    },
  ])
  return { content }
}
