export default {
  missed: 'Missed: its trip on {robot} broke off, and no robot can start it again by {latest}.',
  tooLate: 'No robot can be there in time any more; it had to start by {latest}.',
  noModule: 'No robot carries a {module} module today.',
  outOfReach: 'No robot with a {module} module can reach it from its station.',
  pinned: 'Only {robot} may do it, and it is down, busy, short of energy or not equipped.',
  down: 'Every robot with a {module} module is down or unavailable when it is due.',
  energy: 'No working robot with a {module} module has the {minutes} min of energy that it needs.',
  busy: 'From {earliest} to {latest}, every working robot with a {module} module is busy or short of energy.',
} as const
