export default {
  noStock: 'No {module} module is in stock. Add one to the stock.',
  noFit: 'No robot can carry the {module} module. Add a robot that it fits, with a free slot.',
  outOfReach: 'No station reaches {stops} and back, which {task} needs. Link it on the site map.',
  noStationListed: 'No station can serve {task}. Give it a workload from at least one station.',
  noOpenStation: 'The stations that reach {task} in time have no docks. Give them some.',
  noTime:
    '{task} takes at least {minutes} min, which does not fit its window, its deadline and the planning day. Move those times, or the day’s start.',
  carriersOutOfReach:
    'Every robot that can carry {module} is pinned to a station that cannot serve {task}. Unpin one.',
  allUnavailable:
    'Every robot that could do {task} is unavailable in its window. Widen the window, or change when they are unavailable.',
  tripEnergy:
    '{task} needs {needed} min of work with its module; of the robots that may do it, {robot} has the highest daily limit, {energy} min. Split the task, or raise the limit.',
  pinNoFit: '{task} is pinned to {robot}, which cannot carry {module}. Unpin it, or choose another robot.',
  pinOutOfReach: '{task} is pinned to {robot}, whose pinned station cannot serve it. Remove one of the pins.',
  pinUnavailable:
    '{task} is pinned to {robot}, which is unavailable in its window. Unpin it, or move one of the times.',
  pinSlots:
    'The tasks pinned to {robot} need {types} modules, and it has {slots} {slots|slot|slots}. Unpin some.',
  pinExcludes:
    'The tasks pinned to {robot} need both {module} and {other}, which must be kept apart. Unpin one kind.',
  pinEnergy:
    'The tasks pinned to {robot} need {needed} min of work against its daily limit of {energy}. Unpin some.',
  pinStock: '{module} tasks are pinned to {robots} robots, with {stock} in stock. Unpin some, or add stock.',
  docks:
    'There {robots|is|are} {robots} {robots|robot|robots} and only {docks} {docks|dock|docks}. Give a station more docks, or add a station.',
  pinnedDocks:
    '{robots} {robots|robot is|robots are} pinned to {station}, which has {capacity} {capacity|dock|docks}. Unpin some, or give it more docks.',
  slots:
    'The tasks need {types} module types, and the fleet has {slots} {slots|slot|slots}. Add slots or robots.',
  energy:
    'The day needs at least {needed} min of work, and the robots’ daily limits add up to {energy}. Add a robot, raise the limits, or drop tasks.',
  typeEnergy:
    'The {module} tasks need at least {needed} min of work, and the daily limits of the robots that can carry the module at once add up to {energy}. Add stock, raise the limits, or drop tasks.',
  rush: 'At {time}, {trips} {trips|trip|trips} must be under way with only {robots} {robots|robot|robots} ({tasks}). Widen a window, or add a robot.',
  rushOf:
    'At {time}, {trips} {trips|trip|trips} for {scope} must be under way, with only {robots} {robots|robot|robots} able to make them ({tasks}). Widen a window, or let more robots do them.',
  overload:
    'From {from} to {to}, trips take {needed} min, and the robots have {available}. Spread the windows, or add a robot.',
  overloadOf:
    'From {from} to {to}, trips for {scope} take {needed} min, and the robots able to make them have {available}. Spread the windows, or let more robots do them.',
  coverNoCall:
    '{module} has a minimum cover but no task on this day to give it a call length. Set its Call minutes in Fleet, and allow spare modules.',
  coverStock:
    '{module} cover needs {robots} {robots|robot|robots}, with {stock} in stock. Add stock, or lower the minimum.',
  coverSpares:
    '{module} cover needs {robots} {robots|robot|robots}, and only {tasks} {tasks|task calls|tasks call} for the module. Allow spare modules, or lower the minimum.',
  cover:
    'At {time}, {module} cover needs {robots} {robots|robot|robots}, and at most {ready} can be ready. Lower the minimum, or free a robot then.',
  loadTooLarge:
    '{task} has a load of {load}, and a {module} module holds {capacity}. Split the load, or raise what the module holds.',
  dropLate:
    '{task} cannot be dropped off before {time}, but must be finished by {finishBy}. Pick it up or drop it off sooner, or move the deadline.',
  dropBeforePickUp:
    'The earliest drop-off of {task}, {time}, comes before its pick-up at {pickUp}. Make it later than the pick-up, or clear it.',
  dropAfterDay:
    'The drop-off of {task} opens at {time}, too late to be back before the planning day ends. Move that time, or the day’s start.',
  dropNeedsWait:
    '{task} would arrive {minutes} min or more before its drop-off opens at {time}, and a robot only waits on a chained trip. Pick it up later, or let one trip serve several tasks.',
  dropWait:
    '{task} would arrive {minutes} min or more before its drop-off opens at {time}, and a robot may wait {most} min. Pick it up later, or allow a longer wait.',
  tripBattery:
    '{task} alone takes {minutes} min, longer than any battery lasts: {robot} has the best, with {most} min above its lowest charge. Split the task, or allow a lower charge.',
  noTimeToCharge:
    '{task} needs more than the morning charge, and comes too soon after the day starts at {time} for a robot to charge first. Start it later, or raise the morning charge.',
  noTimeToRecharge:
    'After {task}, no robot could get back to its morning charge by {time}, when the next day starts. Move the task or the day’s start, or lower the morning charge.',
  recharge:
    'From {from} to {to}, the tasks take at least {needed} min, but the robots cannot recharge enough: their batteries allow {available} min. Spread the windows, or add a robot.',
  rechargeOf:
    'From {from} to {to}, the tasks for {scope} take at least {needed} min, but the robots cannot recharge enough: their batteries allow {available} min. Spread the windows, or let more robots do them.',
} as const
