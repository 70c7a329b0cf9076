/** The Plan screen. Only the methods that fill in forms depend on the English words. */
export class PlanPage {
  page

  constructor(page) {
    this.page = page
  }

  get timeline() {
    return this.page.locator('.workbench .timeline .scroller')
  }

  get summary() {
    return this.page.locator('.choice-summary')
  }

  get rules() {
    return this.page.locator('.inspector .rules')
  }

  get dialog() {
    return this.page.getByRole('dialog')
  }

  /** `leanest`, `balanced`, `mostPrepared` or `edited`. */
  option(name) {
    return this.page.locator(`[data-option=${name}]`)
  }

  lane(robot) {
    return this.timeline.locator(`[data-robot=${JSON.stringify(robot)}]`)
  }

  trip(task, within = this.timeline) {
    return within.locator(`[data-task=${JSON.stringify(task)}]`)
  }

  /** Under Advanced, by label: `{ 'Effort limit': 1000 }`. */
  async setAdvanced(fields) {
    await this.page.getByRole('button', { name: /^Advanced/ }).click()
    for (const [label, value] of Object.entries(fields)) {
      await this.dialog.getByLabel(label, { exact: true }).fill(String(value))
    }
    await this.dialog.getByRole('button', { name: 'Done' }).click()
    await this.dialog.waitFor({ state: 'hidden' })
  }

  /** For a date that has no plans yet. */
  async optimise(effort = 1000) {
    await this.setAdvanced({ 'Repeat code': 1, 'Effort limit': effort, Threads: 1 })
    await this.page.getByRole('button', { name: 'Optimise', exact: true }).click()
    await this.timeline.waitFor()
  }

  /** Carries a trip over another and holds it there: `page.mouse.up()` puts it down. */
  async carry(task, overTask) {
    await this.trip(task).hover()
    const { x, y, width, height } = await this.trip(overTask).boundingBox()
    await this.page.mouse.down()
    await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 4 })
  }

  async openDispatch() {
    await this.page.locator('button.dispatch').click()
  }

  /** A `reason` is needed where the date has a dispatch already. */
  async dispatch({ operator = 'Night desk', note = '', reason } = {}) {
    await this.openDispatch()
    await this.dialog.getByLabel('Your name').fill(operator)
    await this.dialog.getByLabel('Note').fill(note)
    if (reason) await this.dialog.getByLabel('Why it replaces').fill(reason)
    await this.dialog.locator('[type=submit]').click()
    await this.dialog.waitFor({ state: 'hidden' })
    await this.summary.locator('.sent').waitFor()
  }
}
