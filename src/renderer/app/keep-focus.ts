import { useEventListener, useMutationObserver } from '@vueuse/core'

const DIALOG = '[role=dialog]'

const isUsable = (element: HTMLElement): boolean => element.checkVisibility() && !element.matches(':disabled')

/** The element and those around it, from the inside out, as far as its dialog or the screen. */
function surroundingsOf(element: HTMLElement): HTMLElement[] {
  const limit = element.closest(`${DIALOG}, main`)
  const found: HTMLElement[] = []
  for (let at: HTMLElement | null = element; at && limit?.contains(at); at = at.parentElement) found.push(at)
  return found
}

/** Gives the focus to an element that may be no control, without making it one for good. */
function park(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true })
  }
  element.focus({ preventScroll: true, focusVisible: false })
}

/**
 * When the control in use is disabled or taken away, as Dispatch is once it has done its work, a browser drops the
 * focus at the top of the page. This puts it on the nearest thing left, so that Tab goes on from there.
 */
export function keepFocus(): void {
  let last: HTMLElement | undefined
  let inDialog: HTMLElement[] = []
  let inScreen: HTMLElement[] = []

  function recover(): void {
    if (!last || isUsable(last)) return
    if (document.activeElement !== document.body && document.activeElement !== last) return
    const nearest = [...inDialog, ...inScreen].find(isUsable)
    last = undefined
    if (nearest) park(nearest)
  }

  // A frame later, so that whatever means to place the focus itself comes first.
  const recoverSoon = () => void requestAnimationFrame(recover)

  useEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return
    last = target
    inDialog = target.closest(DIALOG) ? surroundingsOf(target) : []
    if (inDialog.length === 0 && target.closest('main')) inScreen = surroundingsOf(target)
  })
  useEventListener('focusout', recoverSoon)
  useMutationObserver(document.body, recoverSoon, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  })
}
