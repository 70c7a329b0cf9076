// What was done to a date's plan by hand. Main keeps it, so that it outlasts the window.
import { useEventListener } from '@vueuse/core'
import type { ScenarioDate } from '../../../shared/api/contract.ts'
import type { Run } from '../../../shared/api/runs.ts'
import { planSchema } from '../../../shared/model/front.ts'
import { z } from '../../../shared/zod.ts'
import { send } from '../../api/client.ts'
import { showFailure } from '../../components/common/feedback.ts'

const SECTION = 'handEdits'

const choiceSchema = z.object({
  runId: z.string().optional(),
  index: z.int().min(0),
  /** The plan changed by hand and the index that it began as. Looking at other plans leaves it be. */
  edit: z.object({ plan: planSchema, from: z.int().min(0) }).optional(),
  onEdit: z.boolean(),
  pins: z.object({ tasks: z.array(z.string()), robots: z.array(z.string()) }),
})

export type Choice = z.infer<typeof choiceSchema>

export const loadHandEdits = async (key: ScenarioDate): Promise<Choice | undefined> =>
  choiceSchema.safeParse(await send('sections-get', { section: SECTION, ...key })).data

export async function hasHandEdits({ id, scenarioId, date }: Run): Promise<boolean> {
  const stored = await loadHandEdits({ scenarioId, date })
  return stored?.runId === id && (!!stored.edit || Object.values(stored.pins).some((ids) => ids.length > 0))
}

/** Returns the function that saves. Until a save has worked, closing the window asks first. */
export function useHandEditSaver(): (key: ScenarioDate, choice: Choice) => void {
  const unsaved = new Map<string, ScenarioDate & { value: Choice }>()
  let queue = Promise.resolve()

  async function saveAll(): Promise<void> {
    for (const [slot, entry] of unsaved) {
      await send('sections-set', { section: SECTION, ...entry })
      if (unsaved.get(slot) === entry) unsaved.delete(slot)
    }
  }

  useEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault())

  return ({ scenarioId, date }, value) => {
    unsaved.set(`${scenarioId} ${date}`, { scenarioId, date, value })
    // One at a time, so that an earlier edit never lands on a later one.
    queue = queue.then(saveAll).catch(showFailure)
  }
}
