import ICAL from 'ical.js'
import { exportPlan } from '../../../src/main/exchange/hand-over/export.ts'
import { handOverSettings } from '../../../src/shared/hand-over/settings.ts'
import { splitRows } from '../../../src/shared/cells/delimited.ts'

export const exported = (source, format, settings = {}, language = 'en') =>
  exportPlan({ identity: 'ward', ...source }, { format, language, settings: handOverSettings(settings) })
export const textOf = async (...request) => (await exported(...request)).content
export const jsonOf = async (...request) => JSON.parse(await textOf(...request))
export const recordsOf = ([head, ...rows]) =>
  rows.map((row) => Object.fromEntries(head.map((name, at) => [name, row[at] ?? ''])))
export const csvOf = async (source) => recordsOf(splitRows((await textOf(source, 'csv')).slice(1), ','))
export const eventsOf = async (source) =>
  new ICAL.Component(ICAL.parse(await textOf(source, 'ics')))
    .getAllSubcomponents('vevent')
    .map((event) =>
      Object.fromEntries(
        event.getAllProperties().map((property) => [property.name, String(property.getFirstValue())]),
      ),
    )
