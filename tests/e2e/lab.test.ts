import { expect } from 'vitest'
import { smallWard } from '../support/ward.ts'
import { LabPage } from './pages/lab.ts'
import { journey } from './support/journey.ts'

journey(
  'the Lab compares algorithms, proves a front and steps through thinning',
  { at: '2027-01-04T07:00' },
  async (app) => {
    const { id } = await app.seed(smallWard())
    const run = await app.solve(id, { effort: 200 })
    const page = await app.open('/lab')
    const lab = new LabPage(page)

    await lab.start({ runs: 2, solutions: 400 })
    await page.getByRole('row', { name: /^IBBA − BBA 4 / }).waitFor()
    const saved = await app.savedFile(() => page.getByRole('button', { name: 'Export CSV' }).click())
    expect(saved.bytes.toString()).toContain('Solutions generated,BBA,Mean,400')
    expect(await app.axe()).toEqual([])

    await lab.start({ runs: 2, solutions: 100_000_000 })
    await page.getByRole('button', { name: 'Stop' }).click()
    await lab.findings.getByText('Stopped early').waitFor()

    await lab.show('bounds')
    const { length } = run.front.plans
    await page.getByText(`${length} of ${length}`).waitFor()

    await lab.show('thinning')
    await page.getByRole('button', { name: 'Drop the next' }).dblclick()
    await page.getByText('6 of 8 plans kept').waitFor()
    const spreads = await page.getByText(/^Crowding distance:/).allTextContents()
    const [oneAtATime, oneSort] = spreads.map((text) => Number(text.match(/[\d.]+/)[0]))
    expect(oneAtATime).toBeLessThan(oneSort)
  },
)
