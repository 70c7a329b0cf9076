/** Goes to a screen by the side bar. */
export const goTo = (page, screen) =>
  page.getByRole('navigation', { name: 'Screens' }).getByRole('link', { name: screen }).click()

/** Answers the dialog that asks for one line of text. */
export async function answer(page, text) {
  const field = page.getByRole('dialog').getByRole('textbox')
  await field.fill(text)
  await field.press('Enter')
  await field.waitFor({ state: 'hidden' })
}

export async function createScenario(page, name) {
  await page.getByRole('button', { name: 'New scenario' }).click()
  await answer(page, name)
  await page.getByRole('heading', { name: 'Site', level: 1 }).waitFor()
}

export const scenarioRow = (page, name) =>
  page.getByRole('row').filter({ has: page.getByText(name, { exact: true }) })
