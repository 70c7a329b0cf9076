// How far foragers stray from an elite (section 3.2): the most entries that one of them changes.

export interface RadiusRule {
  leastRadius: number
  greatestRadius: number
  /** The factor by which it widens or narrows in a round. */
  radiusStep: number
  /** The share of new plans in the front from which progress counts as fast. */
  fastProgress: number
}

export interface Progress {
  /** The front's new plans, by who found them. */
  fromScouts: number
  fromForagers: number
  frontSize: number
}

/** Wider while scouts still beat the foragers or the front moves fast; narrower when it stands still. */
export function adaptRadius(radius: number, progress: Progress, rule: RadiusRule): number {
  const { fromScouts, fromForagers, frontSize } = progress
  if (fromScouts + fromForagers === 0) return Math.max(rule.leastRadius, radius / rule.radiusStep)
  const farToGo = fromScouts > 0 || fromForagers >= rule.fastProgress * frontSize
  return farToGo ? Math.min(rule.greatestRadius, radius * rule.radiusStep) : radius
}
