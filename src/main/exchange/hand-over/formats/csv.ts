import { writeCsv } from '../../sheets/write-csv.ts'
import type { Writer } from '../export.ts'
import { tripGrid } from '../trip-table.ts'
import { Wording } from '../wording.ts'

export const write: Writer = (handOver, { language }) => {
  const words = new Wording(handOver, language)
  const setUp = handOver.source.changesSince ? words.setUp() : []
  const steps = setUp.map((line, at) => ({
    robot: handOver.setUp[at].robot,
    status: words.t('sheet.setUp'),
    note: words.setUpSentence(line),
  }))
  return { content: writeCsv(tripGrid(handOver, words, steps).rows) }
}
