// Two ways to work the same screen.
const MOST_TABS = 150

export const mouse = {
  press: (control) => control.click(),
  type: (field, text) => field.fill(text),
}

/** Reaches a control with Tab alone, so one that is out of the tab order fails the test. */
async function tabTo(control) {
  const element = await control.elementHandle()
  await element.waitForElementState('stable')
  await element.waitForElementState('enabled')
  const { keyboard } = control.page()
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    if (await element.evaluate((node) => node === document.activeElement)) return keyboard
    await keyboard.press('Tab')
  }
  throw new Error(`Tab never reaches ${control}`)
}

export const keyboard = {
  press: async (control) => (await tabTo(control)).press('Enter'),
  type: async (field, text) => (await tabTo(field)).type(text),
}
