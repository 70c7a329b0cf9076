export default {
  missed: 'Missed: its trip on {robot} broke off, and no robot can start it again by {latest}.',
  stranded:
    'Its load is still on {robot}, at or near {place}, and no robot can fetch it in time. Take it by hand.',
  charge: 'From {earliest} to {latest}, no free robot with a {module} module has the charge for it.',
  tooLate: 'No robot can be there in time any more; it had to start by {latest}.',
  noModule: 'No robot carries a {module} module today.',
  outOfReach: 'No robot with a {module} module can reach it from its station.',
  pinned:
    'Only {robot} may do it, and it is down, busy, short of charge, at its daily limit or not equipped.',
  down: 'Every robot with a {module} module is down or unavailable when it is due.',
  energy:
    'No working robot with a {module} module has the {minutes} min that it needs left in its daily limit.',
  busy: 'From {earliest} to {latest}, every working robot with a {module} module is busy or at its daily limit.',
} as const
