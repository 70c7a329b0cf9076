// The synthetic samples. Their files are in English; a table gives each name in Chinese.
import chained from '../../../resources/samples/chained.json' with { type: 'json' }
import clinic from '../../../resources/samples/clinic.json' with { type: 'json' }
import hospital from '../../../resources/samples/hospital.json' with { type: 'json' }
import chinese from '../../../resources/samples/names/zh.json' with { type: 'json' }
import ward from '../../../resources/samples/ward.json' with { type: 'json' }
import type { SampleId } from '../../shared/api/scenarios.ts'
import type { Language } from '../../shared/messages/index.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { parseScenario } from '../../shared/model/validate.ts'

const SAMPLES: Record<SampleId, unknown> = { ward, clinic, hospital, chained }
const CHINESE: Partial<Record<string, string>> = chinese
const WORDED_FIELDS = ['name', 'description', 'floor']
/** The table has `#` for each number of a ward, room or floor. */
const NUMBER = /\d+[A-Z]?/g

function inChinese(english: string): string {
  const numbers = english.matchAll(NUMBER)
  return (
    CHINESE[english.replace(NUMBER, '#')]?.replace(/#/g, () => numbers.next().value?.[0] ?? '') ?? english
  )
}

export function sampleIn(id: SampleId, language: Language = 'en'): Scenario {
  const translate = (field: string, value: unknown) =>
    language === 'zh' && WORDED_FIELDS.includes(field) && typeof value === 'string' ? inChinese(value) : value
  return parseScenario(JSON.parse(JSON.stringify(SAMPLES[id], translate)))
}
