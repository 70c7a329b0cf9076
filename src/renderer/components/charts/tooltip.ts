export interface TooltipRow {
  label: string
  value?: string | number
  colour?: string
}

function element(tag: string, text: string | number = '', style = ''): HTMLElement {
  const node = document.createElement(tag)
  node.textContent = String(text)
  node.style.cssText = style
  return node
}

function line({ label, value, colour }: TooltipRow): HTMLElement {
  const row = element('div', '', 'display: flex; align-items: baseline; gap: 6px')
  if (colour) {
    const swatch = element('span', '', 'flex: none; width: 9px; height: 9px; border-radius: 2px')
    swatch.style.background = colour
    row.append(swatch)
  }
  row.append(element('span', label, 'color: var(--text-muted)'))
  if (value !== undefined) row.append(element('span', value, 'margin-left: auto; padding-left: 12px'))
  return row
}

/** What a tooltip's `formatter` returns. ECharts reads a string as HTML; built of nodes, names stay text. */
export function tooltip(title: string, rows: readonly (TooltipRow | string)[] = []): HTMLElement {
  const box = element('div', '', 'max-width: 340px; white-space: normal; overflow-wrap: anywhere')
  box.append(
    element('strong', title),
    ...rows.map((row) => line(typeof row === 'string' ? { label: row } : row)),
  )
  return box
}
