/** Roster or Fleet: a grid under the editors' toolbar. Rows count from 1, as they are shown. */
export class EditorPage {
  page

  constructor(page) {
    this.page = page
  }

  get dialog() {
    return this.page.getByRole('dialog')
  }

  get activeCell() {
    return this.page.locator('[role=gridcell].active')
  }

  /** The field that has the grid's focus. */
  get input() {
    return this.page.locator('.cell-editor input')
  }

  cell(row, field) {
    return this.page.locator(`[aria-rowindex="${row + 1}"] [data-field="${field}"]`)
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** What the column shows, without the blank last row. */
  async column(field) {
    return (await this.page.locator(`[data-field="${field}"]`).allInnerTexts()).slice(0, -1)
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  /** Types into cells from this one rightwards, with Tab between and Enter after the last. */
  async enter(row, field, ...texts) {
    await this.cell(row, field).click()
    for (const [at, text] of texts.entries()) {
      if (text) await this.page.keyboard.insertText(text)
      await this.press(at < texts.length - 1 ? 'Tab' : 'Enter')
    }
  }

  /** Without the system's clipboard, which tests running side by side would share. */
  #clipboard(type, text = '') {
    return this.input.evaluate(
      (input, [type, text]) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', text)
        input.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }))
        return clipboardData.getData('text/plain')
      },
      [type, text],
    )
  }

  async paste(row, field, text) {
    await this.cell(row, field).click()
    await this.#clipboard('paste', text)
  }

  copy() {
    return this.#clipboard('copy')
  }

  goTo(screen) {
    return this.page.locator(`nav a[href$="#/${screen}"]`).click()
  }

  openTab(name) {
    return this.page.locator(`#tab-${name}`).click()
  }

  saved() {
    return this.page.locator('.save-state.saved').waitFor()
  }

  /** Opens the list and follows the problem that says this. */
  async followProblem(text) {
    const toggle = this.page.locator('.problem-count')
    if ((await toggle.getAttribute('aria-expanded')) !== 'true') await toggle.click()
    await this.page.locator('button.problem', { hasText: text }).click()
  }
}
