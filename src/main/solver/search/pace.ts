export type Range = readonly [least: number, most: number]

/** An annealing's moves for every job of the day, and its first temperature in typical trips. */
export interface Cooling {
  moves: number
  heat: number
  /** Its last temperature, if not the usual one. */
  cold?: number
}

/** How long and how hot each stage of the course is. It depends on what one move of a neighbourhood can do. */
export interface Pace {
  completing: Cooling
  settingOut: Cooling
  diving: { moves: Range; heat: Range }
  sweeping: Cooling
  polishing: Cooling
  /** The first search for the least workload. Each later one is longer. */
  slimming: Cooling
  /** The usual last temperature. */
  cold: number
  /** The share of the work that goes to the least workload alone, when the whole front is wanted. */
  leanShare: number
  /** Whether readiness is priced by the slope of the front so far, and not from fixed ranges. */
  pricesFollowFront: boolean
}
