/** Opens the hand-over dialog from the first export menu in `scope`. */
export async function openHandOver(page, scope = page) {
  await scope.locator('.export-menu > button').first().click()
  const dialog = page.getByRole('dialog').filter({ has: page.locator('[data-choice], .hand-over-settings') })
  await dialog.waitFor()
  return dialog
}

/** The `{ name, bytes }` that the open dialog saves in a format. */
export const saveAs = (app, format) =>
  app.savedFile(() => app.page.locator(`[data-choice="${format}"]`).click())
