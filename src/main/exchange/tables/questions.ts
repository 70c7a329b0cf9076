// Where a table can be read in more than one way, the user is asked, once for the whole file.
import type { ImportProblem, ImportQuestion } from '../../../shared/api/exchange.ts'
import { message, say, type Message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { error, warning } from '../../../shared/problem.ts'

/** Each question's answers. The first holds until the user says otherwise. */
const WITH_DEFAULT = {
  struck: ['leave-out', 'read'],
  hidden: ['read', 'leave-out'],
  stopped: ['leave-out', 'read'],
  blanks: ['above', 'empty'],
  'blank-days': ['daily', 'above'],
  notes: ['apply', 'ignore'],
  marks: ['runs', 'off'],
  'two-marks': ['off', 'runs'],
  afternoon: ['afternoon', 'as-written'],
  'early-hours': ['as-written', 'afternoon'],
  'named-hours': ['afternoon', 'as-written'],
  'small-hours': ['next-date', 'same-date'],
  night: ['next-date', 'same-date'],
  end: ['latest-start', 'finish-by', 'exact'],
  'end-only': ['length', 'latest-start'],
  lengths: ['hours', 'minutes'],
  'length-range': ['longer', 'shorter'],
  duration: ['at-stops', 'whole-trip'],
  places: ['leave-out', 'keep'],
  'guess-module': ['by-name', 'ask'],
  'kind-of-work': ['nearest', 'as-written'],
  ditto: ['left', 'above'],
  // These are given their answers when they are asked.
  early: [],
  late: [],
}

/** No answer is safe to assume for these. The last two are given their answers when they are asked. */
const WITHOUT_DEFAULT = {
  'date-order': ['day-first', 'month-first'],
  'day-numbers': ['count', 'weekday'],
  frequency: ['times', 'hours', 'minutes'],
  seldom: ['leave-out', 'weekly'],
  minutes: [],
  module: [],
}

const ANSWERS: Record<QuestionId, string[]> = { ...WITH_DEFAULT, ...WITHOUT_DEFAULT }

export type QuestionId = keyof typeof WITH_DEFAULT | keyof typeof WITHOUT_DEFAULT

export interface Answers {
  choices?: string[]
  otherwise?: string
  /** What else is taken as an answer, beside the choices. */
  accepts?: RegExp
}

export class Questions {
  readonly asked = new Map<string, ImportQuestion>()
  private readonly given: Record<string, string>

  constructor(given: Record<string, string> = {}) {
    this.given = given
  }

  /** The answer that holds. The question is worded for the first cell that raises it. */
  ask(
    id: QuestionId,
    where: () => Pick<ImportProblem, 'place' | 'cell'>,
    params: Message['params'],
    own: Answers = {},
  ): string | undefined {
    let question = this.asked.get(id)
    if (!question) {
      const { choices = ANSWERS[id], otherwise = id in WITH_DEFAULT ? choices[0] : undefined, accepts } = own
      const given = this.given[id]
      const answer = choices.includes(given) || accepts?.test(given) ? given : undefined
      const labelOf = (choice: string): Message =>
        own.choices
          ? { code: `rosters.ask.${id}.answer`, params: { [id]: choice } }
          : { code: `rosters.ask.${id}.${choice}`, params }
      const offered = [...new Set([...choices, ...(answer ? [answer] : [])])]
      const text = { code: `rosters.ask.${id}.question`, params }
      question = {
        id,
        text,
        ...where(),
        choices: offered.map((choice) => ({ answer: choice, label: labelOf(choice) })),
        otherwise,
        answer,
      }
      this.asked.set(id, question)
    }
    return question.answer ?? question.otherwise
  }
}

/** For the command line, which cannot ask: what was assumed, or what it needs to be told, and the flag for it. */
export function questionProblems(
  questions: ImportQuestion[],
  given: Record<string, string> = {},
): ImportProblem[] {
  const open = questions.filter(({ answer }) => answer === undefined)
  const problems = open.map(({ id, text, choices, otherwise, place, cell }) => {
    const params = { question: say(text), flag: `${id}=${choices.map(({ answer }) => answer).join('|')}` }
    const assumed = choices.find(({ answer }) => answer === otherwise)
    if (id in given)
      return { ...error(message('rosters.badAnswer', { ...params, answer: quote(given[id]) })), place, cell }
    if (!assumed) return { ...error(message('rosters.unanswered', params)), place, cell }
    return { ...warning(message('rosters.assumed', { ...params, answer: say(assumed.label) })), place, cell }
  })
  const idle = Object.keys(given).filter((id) => !questions.some((question) => question.id === id))
  return [...problems, ...idle.map((id) => warning(message('rosters.idleAnswer', { id: quote(id) })))]
}
