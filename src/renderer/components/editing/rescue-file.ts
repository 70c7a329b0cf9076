// A draft that the database would not take. It may be half finished, which no scenario file may be.
import type { FileData } from '../../../shared/api/contract.ts'
import { fromBase64 } from '../../../shared/base64.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { safeFileName } from '../../../shared/file-names.ts'

export const rescueFile = (draft: Draft) => ({
  name: safeFileName(draft.name ?? '', 'json'),
  content: JSON.stringify({ unsavedDraft: draft }),
})

/** Undefined for any other file, a cut-off one included: main says what is wrong with that, and checks the draft. */
export function rescuedDraft({ base64 }: FileData): Draft | undefined {
  const text = new TextDecoder().decode(fromBase64(base64))
  try {
    return text.startsWith('{"unsavedDraft":') ? JSON.parse(text).unsavedDraft : undefined
  } catch {
    return undefined
  }
}
