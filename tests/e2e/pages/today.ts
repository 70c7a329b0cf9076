/** The Today screen. The methods that fill in forms depend on the English words. */
export class TodayPage {
  page

  constructor(page) {
    this.page = page
  }

  get dialog() {
    return this.page.getByRole('dialog')
  }

  /** What a robot should be doing, and does next. */
  robot(name) {
    return this.page.locator('.board > li', { hasText: name })
  }

  async press(name, within = this.page) {
    await within.getByRole('button', { name, exact: true }).click()
  }

  async choose(label, option) {
    await this.dialog.locator('.el-form-item', { hasText: label }).locator('.el-select').click()
    await this.page.getByRole('option', { name: option }).click()
    await this.dialog.getByRole('heading').first().click()
  }

  async takeCall({ minutes, howSoon, description }) {
    await this.press('Unplanned call')
    await this.choose('How soon', howSoon)
    await this.dialog.getByLabel('Minutes, there and back').fill(String(minutes))
    await this.dialog.getByLabel('Description').fill(description)
  }

  async reportBreakdown(robot) {
    await this.press('Re-plan')
    await this.choose('Robots that are down', robot)
    await this.press('Show the changes')
  }

  /** Of a trip that is under way or next. */
  async mark(task, status, note = '') {
    await this.page.locator('.trip-button', { hasText: task }).click()
    await this.dialog.getByText(status, { exact: true }).click()
    await this.dialog.getByLabel('Note').fill(note)
    await this.finish('Save')
  }

  async finish(button) {
    await this.press(button, this.dialog)
    await this.dialog.waitFor({ state: 'hidden' })
  }
}
