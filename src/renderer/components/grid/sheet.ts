import type { CellText } from '../../../shared/editing/cells.ts'
import type { DraftRow } from '../../../shared/editing/draft.ts'
import type { Message } from '../../../shared/messages/index.ts'
import type { Problem } from '../../../shared/problem.ts'
import type { NamedModules } from '../common/modules.ts'

export interface SheetColumn {
  field: string
  title: string
  /** In the style sheets' pixels. */
  width: number
  /** What belongs in it, with an example. */
  hint: string
  /** Its text follows a pattern, so the hint is shown beside a cell that is being typed in. */
  patterned?: boolean
  numeric?: boolean
  readonly?: boolean
  /** Its cells hold several of its choices. */
  list?: boolean
}

export interface Cell {
  /** What is edited and copied. */
  text: string
  /** What is shown instead, where that reads better. */
  shown?: string
  /** Shown as this module type's tag. */
  module?: { id: string; modules: NamedModules }
  problem?: Problem
}

export interface Choice {
  text: string
  name?: string
}

/** A table as a grid sees it. Rows are addressed by their index in `rows`, whatever order they are shown in. */
export interface Sheet {
  label: string
  columns: SheetColumn[]
  rows: readonly DraftRow[]
  /** Shown in the blank last row. A sheet without it cannot grow. */
  invitation?: string
  cell(index: number, field: string): Cell
  /** What an empty cell amounts to. */
  placeholder(index: number, field: string): string | undefined
  /** Whether a row is of no concern at the moment. */
  faded?(index: number): boolean
  /** What is wrong with a text that is still being typed. */
  check(cell: CellText): Message | undefined
  choices(field: string): Choice[]
  /** As one step of undo. */
  write(cells: CellText[]): void
  /** Deletes rows, and says whether it did: the user may think better of it. */
  remove?(indexes: number[]): Promise<boolean>
}
