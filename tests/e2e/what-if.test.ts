import { expect } from 'vitest'
import { shortOfModule } from '../support/bottlenecks.ts'
import { journey } from './support/journey.ts'

journey(
  'What if finds the missing module, prints one page and changes the fleet only when asked',
  {},
  async (app) => {
    const { id } = await app.seed({ ...shortOfModule(true), name: 'Ward <b>5</b>' })
    const stock = async () => (await app.send('scenarios-get', { id })).draft.modules[1].stock
    const page = await app.open('/what-if')

    await page.locator('.el-select', { hasText: 'Up to a minute' }).click()
    await page.getByRole('option', { name: '5 minutes' }).click()
    await page.getByRole('button', { name: 'Find out' }).click()
    await page.getByRole('button', { name: 'Stop' }).click()
    await page.getByText(/stopped/i).waitFor()

    await app.send('what-if-start', {
      scenarioId: id,
      question: { ask: 'changes', date: '2027-01-04', effort: 1000 },
    })
    await page
      .getByRole('status')
      .getByText('A second Guidance module: 6.9 fewer calls wait each day.')
      .waitFor()
    await page.getByRole('listitem').filter({ hasText: 'Another robot: no difference.' }).waitFor()
    expect(await app.axe()).toEqual([])

    const paper = await app.driver.context.newPage()
    await paper.setContent(await app.send('what-if-page', { language: 'en' }))
    expect(await paper.locator('header p').textContent()).toContain('Ward <b>5</b>')
    expect((await paper.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)
    await paper.close()

    const make = page.getByRole('button', { name: 'Make this change: A second Guidance module' })
    await make.click()
    expect(await stock()).toBe(1)
    await page.getByRole('button', { name: 'Change the fleet' }).click()
    await page.getByText('The fleet was changed.').waitFor()
    expect([await stock(), await make.isDisabled()]).toEqual([2, true])
  },
)
