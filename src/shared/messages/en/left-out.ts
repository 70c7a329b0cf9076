export default {
  busy: 'Every robot that could take it is busy in its window, {from} to {to}. Widen the window, or add a robot.',
  energy:
    'It needs {needed} min of work; {robot}, the nearest to having that, has {left} left of its daily limit. Raise the limit, or add a robot.',
  stock:
    'The robots with the {module} module cannot take it, and none is left in stock for another. Add stock.',
  slots: 'No robot that is free for it has room for the {module} module. Add slots, or a robot.',
  station: 'No robot that could take it docks at a station that can serve it. Add docks near it, or a robot.',
  charge:
    'The robots that are free for it between {from} and {to} would run low on charge. Widen the window, or add a robot.',
} as const
