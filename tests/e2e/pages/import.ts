/** The import dialog. */
export class ImportPage {
  app

  constructor(app) {
    this.app = app
  }

  get dialog() {
    return this.app.page.getByRole('dialog')
  }

  /** What accepting would change. */
  get summary() {
    return this.dialog.locator('.summary')
  }

  open() {
    return this.app.page
      .getByRole('main')
      .getByRole('button', { name: /^Import/ })
      .first()
      .click()
  }

  choose(file) {
    return this.app.pickFile(() => this.dialog.getByRole('button', { name: 'Choose a file' }).click(), file)
  }

  async select(label, option) {
    await this.dialog.getByRole('combobox', { name: label }).press('Enter')
    await this.app.page.getByRole('option', { name: option, exact: true }).click()
  }

  async accept() {
    await this.dialog.getByRole('button', { name: /^Import/ }).click()
    await this.dialog.waitFor({ state: 'hidden' })
  }
}
