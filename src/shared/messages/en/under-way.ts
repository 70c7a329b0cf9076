export default {
  board: {
    travel: 'to {place}',
    wait: 'waits at {place}',
    work: 'at {place}',
    home: 'on its way back',
    loads: '{n|# load|# loads} on board',
    more: '+{n}',
    charge: 'Planned charge {percent}',
    refit: 'Being fitted with {module} until {until}',
  },
  call: {
    to: 'Then to',
    noTo: 'Nowhere else',
    name: '{module} call, {place} to {to}',
    joins: 'On its trip',
    shifts: 'On its trip; shifts {n|# task|# tasks}',
    charge: 'Charge on return',
  },
  mark: {
    title: 'Mark a task',
    pick: 'This trip has {n} tasks. Choose the one to mark.',
    why: 'Why this robot?',
  },
  replan: {
    charges: 'Robots whose real charge you know',
    chargeOf: 'Charge now, in %: {robot}',
    placeOf: 'Where {robot} stands, with its loads',
    asPlanned: 'Where the plan has it',
  },
  setUp: {
    title: 'Set-up needed first',
    confirm: 'Somebody will do this now',
    minutes: 'Minutes a module',
    decline: 'Re-plan without it',
  },
  charge: '{robot} has {percent}% charge',
  chargeAt: '{robot} had {percent}% charge at {at}',
  noProof:
    'There is no proof of how good this plan is, since a module has come off a robot that had worked with it.',
  failedVisit: '{task}: what {robot} began at {start} was not completed',
} as const
