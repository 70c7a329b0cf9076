/** `popper-options` that name a date picker's calendar for screen readers, which Element Plus does not. */
export const labelledPopup = (label: string) => ({
  modifiers: [
    {
      name: 'label',
      enabled: true,
      phase: 'write' as const,
      fn: ({ state }: { state: { elements: { popper: HTMLElement } } }) =>
        state.elements.popper.setAttribute('aria-label', label),
    },
  ],
})
