import type { EditCommand } from '../../shared/bridge.ts'

const KEYS: Record<EditCommand, string> = { undo: 'z', redo: 'y', selectAll: 'a' }

/** An item of the Edit menu does what its shortcut does: in a grid or a plan if one takes it, or else in the text. */
export function runEditCommand(command: EditCommand): void {
  const shortcut = new KeyboardEvent('keydown', {
    key: KEYS[command],
    ctrlKey: true,
    bubbles: true,
    cancelable: true,
  })
  const isUntaken = (document.activeElement ?? document.body).dispatchEvent(shortcut)
  // It is deprecated, but nothing else reaches a text field's own history.
  if (isUntaken) document.execCommand(command)
}
