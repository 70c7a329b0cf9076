import type { Column } from './column.ts'
import { squash } from './text.ts'

const BRACKETED = /[(（[【][^)）\]】]*[)）\]】]/g

/** A header as written, then without a unit or hint, then each language of a header in two. */
function readings(header: string): string[] {
  const bare = header.replace(BRACKETED, ' ').replace(/[ _,/](in )?(minutes|mins?|hours|hrs?|分钟)\s*$/i, '')
  const halves = /\p{Script=Han}/u.test(bare) ? [/\p{Script=Han}/gu, /\P{Script=Han}/gu] : []
  return [header, bare, ...halves.map((other) => bare.replace(other, ''))].map(squash).filter(Boolean)
}

type Headed<Field extends string> = Pick<Column<Field>, 'field' | 'header' | 'synonyms'>

const knownNames = new WeakMap<object, string[]>()

function namesOf(column: Headed<string>): string[] {
  const { field, header, synonyms } = column
  const names = knownNames.get(column) ?? [header.en, header.zh, ...synonyms, field].map(squash)
  knownNames.set(column, names)
  return names
}

/** For each header, the field that it stands for, or null. Of two headers for one field, the likelier has it. */
export function matchHeaders<Field extends string>(
  headers: readonly string[],
  columns: readonly Headed<Field>[],
): (Field | null)[] {
  const written = headers.map((header) =>
    header.length > 200 || !/\p{L}/u.test(header) ? [] : readings(header),
  )
  const candidates = columns.flatMap((column) => {
    const names = namesOf(column)
    return written.flatMap((forms, index) => {
      const form = forms.findIndex((text) => names.includes(text))
      return form < 0
        ? []
        : { field: column.field, index, rank: Math.max(1, names.indexOf(forms[form])) + form / 10 }
    })
  })
  const fields: (Field | null)[] = headers.map(() => null)
  for (const { field, index } of candidates.sort((a, b) => a.rank - b.rank)) {
    if (fields[index] === null && !fields.includes(field)) fields[index] = field
  }
  return fields
}

/** Whether a pasted row names columns rather than holds a thing. */
export function isHeaderRow(cells: readonly string[], columns: readonly Column[]): boolean {
  const matched = matchHeaders(cells, columns).filter((field) => field !== null).length
  return matched >= 2 && matched >= cells.filter((cell) => cell.trim()).length / 2
}
