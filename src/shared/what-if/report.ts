// An answer as people read it. The screen, the printed page and the terminal all show this.
import type { Language } from '../messages/index.ts'
import type { Scenario } from '../model/scenario.ts'
import type {
  Alternative,
  WhatIfAnswer,
  FleetResult,
  Question,
  RankedChanges,
  SmallestFleet,
  Verdict,
} from './answer.ts'
import { withChanges, type Change } from './changes.ts'
import { Wording } from './wording.ts'

export interface Row {
  label: string
  /** What kind of robot, or how large a fleet. */
  detail?: string
  text: string
  verdict?: Verdict
  /** What to do to the scenario in order to have it. */
  changes?: Change[]
  /** What a robot needs. */
  needs?: { text: string; changes?: Change[] }[]
}

export interface Section {
  title: string
  rows: Row[]
}

export interface Report {
  title: string
  subject: string
  /** The answer in a sentence or two. */
  finding: string[]
  present: Section
  sections: Section[]
  notes: string[]
}

export interface Answered {
  scenario: Scenario
  question: Question
  answer: WhatIfAnswer
}

type Parts = Pick<Report, 'finding' | 'sections' | 'notes'>

function rowFor(words: Wording, base: FleetResult, { noise }: RankedChanges, alternative: Alternative): Row {
  const { changes, outcome, verdict, equipped } = alternative
  const [change, ...docks] = changes
  const needs: Row['needs'] = docks.map((dock) => ({
    text: words.t('whatIf.needsDock', { dock: words.additions([dock]) }),
  }))
  if (equipped) {
    const modules = words.additions(equipped.changes.filter(({ kind }) => kind === 'module'))
    const effect = words.effect(base, equipped.outcome, noise)
    needs.push({ text: words.t('whatIf.needsModules', { modules, effect }), changes: equipped.changes })
  }
  return {
    label: words.change(change),
    detail: change.kind === 'robot' ? words.robot(change.id) : undefined,
    text:
      outcome && verdict !== 'notTried'
        ? words.effect(base, outcome, noise)
        : words.t('whatIf.effect.notTried'),
    verdict,
    changes,
    needs,
  }
}

/** "A second Guidance module: 1.2 fewer calls wait each day.", and then what it needs. */
export const sentencesOf = (words: Wording, { label, text, needs = [] }: Row): string[] => [
  words.sentence(words.t('whatIf.line', { subject: label, text })),
  ...needs.map(({ text }) => text),
]

/** What to buy, if the most useful addition is of any use. */
function adviceOn(words: Wording, base: FleetResult, answer: RankedChanges, best: Alternative): string[] {
  const { equipped, verdict, outcome } = best
  if (equipped && (verdict !== 'better' || (equipped.outcome.ends && !outcome?.ends))) {
    const text = words.effect(base, equipped.outcome, answer.noise)
    return [
      ...sentencesOf(words, { label: words.steps(equipped.changes), text }),
      words.t('whatIf.finding.onlyTogether'),
    ]
  }
  return verdict === 'better' ? sentencesOf(words, rowFor(words, base, answer, best)) : []
}

function rankingParts(words: Wording, base: FleetResult, answer: RankedChanges): Parts {
  const { alternatives, noise } = answer
  const rowsOf = (change: Change['change']) =>
    alternatives
      .filter(({ changes }) => changes[0].change === change)
      .map((one) => rowFor(words, base, answer, one))
  const [additions, removals] = [rowsOf('add'), rowsOf('remove')]
  const [best] = alternatives
  const isShort = !base.ends && !best?.outcome?.ends && !best?.equipped?.outcome.ends
  const isUnfinished = base.hurried || additions.some(({ verdict }) => verdict === 'notTried')
  const isReserve = answer.expectedCalls === 0
  const readiness = isReserve
    ? words.t('whatIf.note.noiseReserve', { time: words.time(noise.readiness) })
    : words.t('whatIf.note.noiseCalls', { calls: words.calls(noise.readiness) })
  const finding = additions.length > 0 ? adviceOn(words, base, answer, best) : []
  const helps = finding.length > 0
  if (isUnfinished) finding.push(words.t('whatIf.finding.unfinished'))
  else if (isShort) finding.push(words.t('whatIf.finding.noneCompletes'))
  else if (!helps) finding.push(words.t('whatIf.finding.none'))
  return {
    finding,
    sections: [
      { title: words.t('whatIf.heading.additions'), rows: additions },
      { title: words.t('whatIf.heading.removals'), rows: removals },
    ],
    notes: [
      words.t('whatIf.note.method'),
      ...(base.ends ? [words.t('whatIf.note.noise', { work: words.time(noise.work), readiness })] : []),
      ...(base.ends && isReserve ? [words.t('whatIf.note.noRates')] : []),
    ],
  }
}

function fleetParts(
  words: Wording,
  base: FleetResult,
  answer: SmallestFleet,
  { atOncePercent: percent }: Question,
): Parts {
  const { changes, outcome = base, enough, oneFewer, expectedCalls } = answer
  const fleet = withChanges(words.scenario, changes)
  const n = fleet.robots.length
  const forCalls = percent && expectedCalls > 0 && outcome.ends
  const found = forCalls
    ? words.t('whatIf.finding.enoughForCalls', { n, percent })
    : words.t('whatIf.finding.enough', { n })
  const missed = forCalls
    ? words.t('whatIf.finding.notEnoughForCalls', { percent })
    : words.t('whatIf.finding.notEnough')
  const steps = changes.length > 0 ? words.sentence(words.steps(changes)) : words.t('whatIf.finding.asItIs')
  const rows: Row[] = [
    {
      label: words.fleet(fleet),
      text: words.service(outcome),
      ...(changes.length > 0 && { changes, needs: enough ? [] : [{ text: steps }] }),
    },
  ]
  if (oneFewer) rows.push({ label: words.t('whatIf.heading.oneFewer'), text: words.service(oneFewer) })
  return {
    finding: enough ? [found, steps] : [missed],
    sections: [{ title: words.t(enough ? 'whatIf.heading.smallest' : 'whatIf.heading.closest'), rows }],
    notes: [
      ...(enough ? [words.t('whatIf.note.smallest')] : []),
      ...(expectedCalls > 0 ? [words.t('whatIf.note.simulated')] : []),
    ],
  }
}

export const wordingFor = ({ scenario, question }: Answered, language: Language): Wording =>
  new Wording(scenario, language, question.week ?? false)

export function reportOf(answered: Answered, language: Language): Report {
  const { scenario, question, answer } = answered
  const { base, asRostered, dates, expectedCalls } = answer
  const { week, moreWorkPercent: percent = 0 } = question
  const words = wordingFor(answered, language)
  const [from, to] = [dates[0], dates[dates.length - 1]].map((date) => words.date(date))
  const moreWork = words.t('whatIf.heading.moreWork', { percent })
  const rowOf = (label: string, outcome: FleetResult | undefined, calls: number): Row[] =>
    outcome
      ? [{ label, text: answer.ask === 'changes' ? words.outcome(outcome, calls) : words.service(outcome) }]
      : []

  let parts: Parts = { finding: [words.t('whatIf.finding.nothing')], sections: [], notes: [] }
  if (base)
    parts =
      answer.ask === 'changes' ? rankingParts(words, base, answer) : fleetParts(words, base, answer, question)
  return {
    title: words.t(`whatIf.heading.${answer.ask}`),
    subject: [scenario.name, week ? words.t('whatIf.week', { from, to }) : from, percent > 0 && moreWork]
      .filter(Boolean)
      .join(' · '),
    finding: [...parts.finding, ...(answer.stopped && base ? [words.t('whatIf.note.stopped')] : [])],
    present: {
      title: words.t('whatIf.line', {
        subject: words.t('whatIf.heading.present'),
        text: words.fleet(scenario),
      }),
      rows: [
        ...rowOf(
          words.t('whatIf.heading.asRostered'),
          percent ? asRostered : base,
          expectedCalls / (1 + percent / 100),
        ),
        ...rowOf(moreWork, percent ? base : undefined, expectedCalls),
      ],
    },
    sections: parts.sections.filter(({ rows }) => rows.length > 0),
    notes: [
      ...parts.notes,
      ...(week ? [words.t('whatIf.note.week')] : []),
      ...(percent ? [words.t('whatIf.note.moreWork', { percent })] : []),
    ],
  }
}
