/** The Lab screen. Only `start` depends on the English words. */
export class LabPage {
  page

  constructor(page) {
    this.page = page
  }

  get action() {
    return this.page.locator('.study-action')
  }

  get findings() {
    return this.page.locator('.findings')
  }

  /** `study`, `bounds` or `thinning`. */
  show(view) {
    return this.page.locator(`label:has([value=${view}])`).click()
  }

  async start({ runs, solutions }) {
    await this.page.getByLabel('Runs of each').fill(String(runs))
    await this.page.locator('.fields .el-select').click()
    await this.page.getByRole('option', { name: 'At equal solutions' }).click()
    await this.page.getByRole('spinbutton', { name: 'Solutions' }).fill(String(solutions))
    await this.action.click()
  }
}
