import { useEventListener } from '@vueuse/core'
import { useChoiceStore } from './choice-store.ts'
import { useRunStore } from './run-store.ts'

const TYPING = 'input:not([type=checkbox]), textarea, [role=dialog]'
const OWN_ARROWS = '[role=slider], [role=tab], [role=menu], [role=application]'

/** Undo and redo, and left and right along the front wherever those keys mean nothing else. */
export function usePlanKeys(): void {
  const runs = useRunStore()
  const choice = useChoiceStore()

  function commandFor(event: KeyboardEvent, target: Element): (() => void) | undefined {
    const key = event.key.toLowerCase()
    if (event.ctrlKey || event.metaKey) {
      if (key === 'z') return event.shiftKey ? choice.redo : choice.undo
      return key === 'y' ? choice.redo : undefined
    }
    if (event.altKey || target.closest(OWN_ARROWS)) return undefined
    if (key === 'arrowleft') return () => choice.choose(choice.index - 1)
    return key === 'arrowright' ? () => choice.choose(choice.index + 1) : undefined
  }

  useEventListener('keydown', (event) => {
    const { target } = event
    if (runs.job || event.defaultPrevented || !(target instanceof Element) || target.closest(TYPING)) return
    const command = commandFor(event, target)
    if (!command) return
    event.preventDefault()
    command()
  })
}
