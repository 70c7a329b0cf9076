export default {
  studyRunning: 'A comparison is already running. Wait for it, or stop it first.',
  invalidFront:
    'Only valid plans can be given a bound. Check that this front was made for this scenario, or solve again.',
  better: '{better} finds better fronts than {worse}: S is greater in {wins} of {pairs} pairs (p = {p}).',
  noDifference: 'These runs show no significant difference in S between {first} and {second} (p = {p}).',
  tooFew: 'These are too few runs for any difference to be significant. Use at least {least} of each.',
  noPlan: '{name} found no valid plan in {count} of {runs} {runs|run|runs}, which count as S = 0.',
  cutShort:
    '{count} {count|run|runs} of {name} had not settled after {seconds} s and {count|was|were} cut short, so will not repeat exactly.',
  stopped: 'Stopped early, with {count} {count|run|runs} finished.',
  noProofChained: 'With chained trips, no plan can be proven to be the best.',
  noProofForCalls: 'When planning for calls, no plan can be proven to be the best.',
} as const
