export default {
  foreignId: 'This scenario has no “{id}” on this date. Check that the plan was made for both.',
  departedTwice: '“{task}” is already listed as departed or cancelled. Keep one entry.',
  noLayout: '“{robot}” has made a trip but is not in the layout. Add its station and modules there.',
  idTaken: 'The day already has a task “{id}”. Give the new one another id.',
  otherDay: 'This task does not run on {date}. Remove its days and dates to add it.',
  unknownRobot: 'There is no robot “{id}” in this plan. Use a robot’s id from the scenario.',
  unknownTask:
    'There is no task “{id}” in this plan. Use a task’s id; for one of its repeats, add the number, as in rounds#2.',
  backInTime: 'This plan was already re-planned at {last}, which is after {at}. Give {last} or a later time.',
  hasLeft:
    'The trip for {task} has already left, so it stays in the plan. Cancel only tasks that are still to come.',
  notLeft:
    'The trip for {task} has not left by {at}, so it cannot be done, late or failed yet. Check the task and the time.',
  unknownPlace: 'There is no place “{id}” on the map. Use a location’s id from the scenario.',
  noBattery:
    '{robot} has no battery in the scenario, so its charge cannot be planned with. Give it one in Fleet.',
  noLoad: '“{task}” has no load, so nothing of it can be left on a robot. Remove this entry.',
  foreignVisit:
    'No trip could have made this visit for “{task}”: it has no stops, or its load was not on board. Check that the plan was made for this scenario.',
  confirmSetUp:
    'This re-plan needs a module to be mounted. Confirm that somebody will do that, or re-plan without it.',
  placeAlone: 'This says where a broken robot has stopped. Name that one robot with --down.',
  refit: 'Mount a {module} module from stock on {robot} at {station}, {from}–{until}.',
  refitFrom: 'Move the {module} module from {donor} to {robot} at {station}, {from}–{until}.',
  takeOff: 'Take the {module} module off {robot} first.',
  stranded: 'The load of {task} is on {robot}, at or near {place}.',
  moveLoads:
    'Somebody must move {n|it|each load} across to the robot that comes for it, or else take it by hand.',
  lowAtEnd: '{robot} may end the day with less charge than it began with.',
  runsLow:
    '{robot} is planned to fall to {percent}% at {time}, below its lowest allowed charge, on a trip that it has begun.',
  untilAlone: 'This says when a broken robot works again. Name the robot with --down.',
  needsRobot:
    '{count} {module} {count|task has|tasks have} no robot. Bring a robot with that module back into service, cancel other work, or do {count|it|them} by hand.',
  needsCover:
    'Too few robots are left to keep the minimum cover for {module} calls. Bring one back into service, or arrange other cover.',
  needsNewWindow:
    'The time for {count} {count|task|tasks} has passed. If still needed, add {count|it|them} again with a later window.',
} as const
