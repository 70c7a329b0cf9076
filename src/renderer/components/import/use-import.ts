import { ref, shallowRef, watch } from 'vue'
import type { FileData } from '../../../shared/api/contract.ts'
import type { ImportOptions, ImportPreview, TableChoice } from '../../../shared/api/exchange.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { Refusal, type Problem } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'
import { attempt, showFailure } from '../common/feedback.ts'
import { language } from '../../i18n.ts'
import { useMapSettings } from '../map/map-settings.ts'
import { recallAnswers, rememberAnswers } from './remembered-answers.ts'

export type ImportSource = FileData | { text: string }

/** What a source would do to a draft, worked out again after every correction. It changes nothing. */
export function useImport(source: ImportSource, base: () => Draft, first: ImportOptions) {
  const mapSettings = useMapSettings()
  const options = shallowRef(first)
  const preview = shallowRef<ImportPreview>()
  /** Why the source cannot be read at all, with these options. */
  const refusal = shallowRef<Problem[]>()
  const busy = ref(true)
  const isRemembered = ref(false)
  /** As the file was first read, before any correction. */
  let shape: string | undefined

  /** Whether earlier answers were found, in which case the file is read again with them. */
  async function recall(found: string): Promise<boolean> {
    shape = found
    // The import can do without them.
    const said = await recallAnswers(found).catch(() => undefined)
    isRemembered.value = said !== undefined
    if (said) correct(said)
    return isRemembered.value
  }

  watch(
    () => ({
      source,
      draft: base(),
      options: {
        ...options.value,
        map: { ...mapSettings.values, ...options.value.map },
        language: language(),
      },
    }),
    async (request, _, onOutdated) => {
      let outdated = false
      onOutdated(() => (outdated = true))
      busy.value = true
      const outcome = await send('import-preview', request).catch((failure: unknown) => {
        if (failure instanceof Refusal) return failure
        showFailure(failure)
        return new Refusal([])
      })
      const isFirst = !outdated && !shape && !(outcome instanceof Refusal)
      if ((isFirst && outcome.shape && (await recall(outcome.shape))) || outdated) return
      refusal.value = outcome instanceof Refusal ? outcome.problems : undefined
      if (!(outcome instanceof Refusal)) preview.value = outcome
      busy.value = false
    },
    { immediate: true },
  )

  function correct(changes: ImportOptions): void {
    options.value = { ...options.value, ...changes }
  }

  function correctTable(table: number, choice: TableChoice): void {
    const choices = options.value.tables ?? []
    correct({
      tables: preview.value?.tables.map((_, index) => (index === table ? choice : (choices[index] ?? null))),
    })
  }

  function answer(id: string, given: string): void {
    correct({ answers: { ...options.value.answers, [id]: given } })
  }

  const remember = () => attempt(async () => shape && rememberAnswers(shape, options.value))

  function forget(): void {
    isRemembered.value = false
    correct({ answers: undefined, tables: undefined })
    void remember()
  }

  return { options, preview, refusal, busy, isRemembered, correct, correctTable, answer, remember, forget }
}
