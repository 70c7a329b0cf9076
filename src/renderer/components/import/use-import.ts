import { ref, shallowRef, watch } from 'vue'
import type { FileData } from '../../../shared/api/contract.ts'
import type { ImportOptions, ImportPreview, TableChoice } from '../../../shared/api/exchange.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { Refusal, type Problem } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'
import { showFailure } from '../common/feedback.ts'
import { language } from '../../i18n.ts'
import { useMapSettings } from '../map/map-settings.ts'

export type ImportSource = FileData | { text: string }

/** What a source would do to a draft, worked out again after every correction. It changes nothing. */
export function useImport(source: ImportSource, base: () => Draft, first: ImportOptions) {
  const mapSettings = useMapSettings()
  const options = shallowRef(first)
  const preview = shallowRef<ImportPreview>()
  /** Why the source cannot be read at all, with these options. */
  const refusal = shallowRef<Problem[]>()
  const busy = ref(true)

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
      if (outdated) return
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

  return { options, preview, refusal, busy, correct, correctTable }
}
