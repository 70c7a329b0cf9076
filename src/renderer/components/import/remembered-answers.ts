// What the user said about a file is offered again for the next file of the same shape.
import { importOptionsSchema, type ImportOptions } from '../../../shared/api/exchange.ts'
import { z } from '../../../shared/zod.ts'
import { send } from '../../api/client.ts'

const SECTION = { section: 'importAnswers' }
const MOST_SHAPES = 50

const entriesSchema = z.array(
  z.object({ shape: z.string(), said: importOptionsSchema.pick({ answers: true, tables: true }) }),
)

type Said = Pick<ImportOptions, 'answers' | 'tables'>

const load = async () => entriesSchema.safeParse(await send('sections-get', SECTION)).data ?? []

export const recallAnswers = async (shape: string): Promise<Said | undefined> =>
  (await load()).find((entry) => entry.shape === shape)?.said

/** With nothing said, the shape is forgotten. */
export async function rememberAnswers(shape: string, { answers, tables }: Said): Promise<void> {
  const others = (await load()).filter((entry) => entry.shape !== shape)
  const own = answers || tables ? [{ shape, said: { answers, tables } }] : []
  await send('sections-set', { ...SECTION, value: [...own, ...others].slice(0, MOST_SHAPES) })
}
