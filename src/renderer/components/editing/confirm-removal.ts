import { h } from 'vue'
import { rowsOf, type Draft, type Kind } from '../../../shared/editing/draft.ts'
import { usesOf } from '../../../shared/editing/references.ts'
import { t, textFor } from '../../i18n.ts'
import { confirmAction } from '../common/feedback.ts'
import { nameSome, rowLabel } from './words.ts'

/** Says what uses these things and what will become of it. What nothing uses needs no question: there is Undo. */
export async function confirmRemoval(draft: Draft, kind: Kind, ids: readonly string[]): Promise<boolean> {
  const uses = usesOf(draft, kind, ids)
  if (uses.length === 0) return true
  const names = rowsOf(draft, kind).flatMap((row) => (ids.includes(row.id) ? rowLabel(kind, row) : []))
  const lines = uses.map(({ owner, field, users }) =>
    h('p', textFor(`editing.uses.${field}`, { users: nameSome(users.map((user) => rowLabel(owner, user))) })),
  )
  return confirmAction({
    title: t('editing.deleteInUse', { names: nameSome(names) }),
    text: h('div', { class: 'stack' }, lines),
    action: t('common.delete'),
    danger: true,
  })
}
