// What makes one repair better than another.
import { dominates, weaklyDominates, type Objectives } from '../../../shared/model/pareto.ts'
import type { Sketch } from './tables.ts'

/** The levels of harm, in the order in which they are compared. Less is better. */
export const HARM = [
  'lostHigh',
  'lostNormal',
  'lostLow',
  'uncovered',
  'uncoveredBefore',
  'moved',
  'waited',
] as const

export interface Figures extends Objectives {
  harm: number[]
  /** Minutes by which starts differ from what people expect, in all. */
  shift: number
}

export interface Found extends Figures, Sketch {}

/** Compares the first so many levels. */
export function compareHarm(a: readonly number[], b: readonly number[], levels = a.length): number {
  for (let level = 0; level < levels; level++) if (a[level] !== b[level]) return a[level] - b[level]
  return 0
}

/** The least harmful repairs so far, none beaten on both objectives. */
export class RepairArchive {
  members: Found[] = []
  /** How often it has found less harm, and how often it has improved at all. */
  harmGains = 0
  gains = 0

  get harm(): number[] {
    return this.members[0].harm
  }

  offer(figures: Figures, sketch: () => Sketch): void {
    const order = this.members.length > 0 ? compareHarm(figures.harm, this.harm) : -1
    const beats = (member: Found) =>
      dominates(member, figures) || (weaklyDominates(member, figures) && member.shift <= figures.shift)
    if (order > 0 || (order === 0 && this.members.some(beats))) return
    const kept = this.members.filter((member) => order === 0 && !weaklyDominates(figures, member))
    this.members = [...kept, { ...figures, ...sketch() }]
    this.gains++
    if (order < 0) this.harmGains++
  }
}
