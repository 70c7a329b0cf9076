export default {
  intro:
    'A simulation, in which no robot moves: each option meets the same {days} made-up days of about {calls} calls. Ranges are 95% confidence intervals.',
  assumed: 'The rates are assumed until you set your own under Calls….',
  noCalls: 'No kind of call has a length on this day, so there is nothing to try.',
  playing: 'Playing the days',
  call: 'Kind of call',
  all: 'All calls',
  atOnce: 'At once',
  within15: 'In 15 min',
  wait90: '9 in 10 wait at most',
  never: 'unanswered',
  days: 'Days',
  seed: 'Repeat code',
  kind: 'What to simulate',
  kinds: { calls: 'Unplanned calls', delay: 'Slow travel' },
  waiting: '{count} wait each day',
  broken: 'The edited plan breaks a rule, so it is not played. Put it right on the Timeline tab.',
  delay: {
    percent: 'Longer by (%)',
    intro:
      'A simulation: on each of {days} made-up days, lifts and corridors hold robots up at random, so that travel takes {percent}% longer on average.',
    onTime: '{share} of tasks on time',
    noRisk: 'No trip was ever late.',
    atRisk: 'Trips most often late',
    late: 'How often',
  },
  tooManyCalls: '{module} has over {most} calls in one hour. Lower its rates.',
  tooLong: 'At these rates, at most {days} days can be simulated. Use fewer days, or lower the rates.',
  noCallLength:
    '{module} has no tasks on this day, so its calls have no length. Give it Call minutes in Fleet (callMinutes in a scenario file).',
  missingFigure:
    '{figure} is {actual}, but the file does not state it. Add it, or check that the plan is for this scenario.',
  badRates: 'Give each module id a list of 24 numbers: its calls in each hour from midnight.',
} as const
