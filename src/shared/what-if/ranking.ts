// Which change is the most useful.
import type { Alternative, Gain, FleetResult } from './answer.ts'
import type { Change } from './changes.ts'
import { beyondNoise, gainOver, worthOf } from './comparison.ts'

const CHEAPEST_FIRST: Change['kind'][] = ['module', 'dock', 'robot']

const shortfallOf = ({ shortfall }: FleetResult): number[] => [
  shortfall.robotsWithoutDock,
  shortfall.tasksLeftOut,
  shortfall.minutesUncovered,
]

export function ranked(base: FleetResult, alternatives: Alternative[], noise: Gain): Alternative[] {
  // Where the present fleet has no complete plan to gain on, the changes that have one are set against each other.
  const yardstick = [base, ...alternatives.map(({ outcome }) => outcome)].find((one) => one?.ends) ?? base
  const trustedWorth = (outcome: FleetResult) => worthOf(base, beyondNoise(gainOver(base, outcome), noise))

  /** Less is better, and each figure only settles ties in those before it. */
  function standingOf({ changes, outcome = base, equipped, verdict }: Alternative): number[] {
    const [{ change, kind }] = changes
    const fullest = equipped?.outcome ?? outcome
    const price = CHEAPEST_FIRST.indexOf(kind)
    return [
      Number(change === 'remove'),
      Number(verdict === 'notTried'),
      Number(!outcome.ends),
      Number(!fullest.ends),
      ...shortfallOf(outcome),
      ...shortfallOf(fullest),
      -trustedWorth(outcome) / changes.length,
      -trustedWorth(fullest),
      changes.length,
      base.ends ? 0 : price,
      -worthOf(yardstick, gainOver(yardstick, outcome)),
      price,
    ]
  }

  return alternatives
    .map((alternative) => ({ alternative, standing: standingOf(alternative) }))
    .sort((a, b) => a.standing.map((figure, place) => figure - b.standing[place]).find(Boolean) ?? 0)
    .map(({ alternative }) => alternative)
}
