import { writeFile } from 'node:fs/promises'
import { expect } from 'vitest'
import { join } from 'node:path'
import { goTo } from './pages/scenarios.ts'
import { journey } from './support/journey.ts'

const names = async (app) => (await app.send('scenarios-list')).map(({ name }) => name)

async function agreeToRestore(page) {
  const reloaded = page.waitForEvent('load')
  await page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click()
  await reloaded
}

journey('a backup goes to a file and back, and rescues a damaged database', {}, async (app) => {
  await app.seed('ward')
  let page = await app.open('/settings')
  const { name, bytes } = await app.savedFile(() =>
    page.getByRole('button', { name: 'Back up to a file' }).click(),
  )
  await app.seed('clinic')
  await app.pickFile(() => page.getByRole('button', { name: 'Restore from a file' }).click(), {
    name,
    content: bytes,
  })
  await agreeToRestore(page)
  expect(await names(app)).toEqual(['Sample ward'])
  await page.getByRole('cell', { name: 'Before a restore' }).waitFor()
  await page.getByRole('button', { name: 'Back up now' }).click()
  await page.getByText('Backup made').waitFor()

  await app.restart({
    whileStopped: (folder) => writeFile(join(folder, 'wardhive.db'), 'not a database'.repeat(500)),
  })
  page = await app.open()
  await page.getByRole('heading', { name: 'The database is damaged' }).waitFor()
  expect(await app.axe()).toEqual([])
  await page.getByRole('button', { name: 'Restore the last good backup' }).click()
  await agreeToRestore(page)
  await goTo(page, 'Scenarios')
  await page.getByRole('link', { name: 'Sample ward' }).waitFor()
})

journey('language and theme last, and F1 opens the guide at the screen', {}, async (app) => {
  const page = await app.open('/scenarios')
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click()
  await page.getByRole('button', { name: '简体中文' }).click()
  await expect.poll(() => app.send('settings-get')).toMatchObject({ language: 'zh', theme: 'dark' })

  await app.open('/scenarios')
  await page.locator('html.dark[lang=zh-CN]').getByText('欢迎使用').waitFor()
  await page.keyboard.press('Alt+9')
  await page.getByRole('button', { name: '立即备份' }).waitFor()
  expect(await app.axe()).toEqual([])
  await page.keyboard.press('F1')
  await page.getByRole('heading', { name: '设置与备份' }).waitFor()
  expect(await app.axe()).toEqual([])
})
