import { LANGUAGES } from '../messages/language.ts'
import type { Scenario } from '../model/scenario.ts'
import { questionSchema, type WhatIfAnswer, type Question } from '../what-if/answer.ts'
import { z } from '../zod.ts'
import { nothing, recordIdSchema, request, type Failure } from './contract.ts'

/** The latest question. It lasts until the next, or until the application closes. */
export type WhatIfJob = { scenarioId: string; question: Question } & (
  | { state: 'running'; share: number }
  | { state: 'ended'; scenario: Scenario; answer: WhatIfAnswer }
  | { state: 'failed'; failure: Failure }
)

export const whatIfRequests = {
  /** Asks about the saved draft, which must be valid. Nothing is stored. Refused while another question is open. */
  'what-if-start': request(
    z.strictObject({ scenarioId: recordIdSchema, question: questionSchema }),
  ).replies<null>(),
  /** It is answered from what was found so far. */
  'what-if-stop': request(nothing).replies<null>(),
  'what-if-get': request(nothing).replies<WhatIfJob | null>(),
  /** The answer as one page of HTML. Null unless there is one. */
  'what-if-page': request(z.strictObject({ language: z.enum(LANGUAGES) })).replies<string | null>(),
}

export interface WhatIfEvents {
  'what-if-changed': WhatIfJob
}
