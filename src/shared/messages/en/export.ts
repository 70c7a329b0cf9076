export default {
  brokenPlan:
    'This plan breaks the scenario’s rules, so it cannot be used. Optimise again, or use the scenario that it was made for.',
  nothingSuperseded:
    'No dispatch {number} came before this one that day. Choose an earlier one, or export the whole plan.',
  otherDate:
    'That plan is for {other}, not {date}, so this one does not replace it. Leave out --changes-only.',
  leftOut: '{task} is left out: no robot will do it.',
  noMap:
    'This scenario has no site map, and robots need places to go to. Import or draw a map and give the tasks stops, or export run sheets, a spreadsheet or a calendar.',
  noStops:
    'No task of this plan has stops on the site map, so there is no route to send. Give the tasks stops, or export run sheets, a spreadsheet or a calendar.',
  noRoute: '{task} has no stops on the map and is not in this file. Send {robot} on it by hand.',
  alreadyLeft:
    'This file also holds {count} {count|trip|trips} that had left before the re-plan. To send none twice, export the changes only.',
  serialTwice: '{robots} have the same serial number, {serial}. Give each its own in the robot settings.',
  noWay: 'The map has no way for {robot} from {from} to {to}. Bring it back to its station by hand.',
  mayBeStranded:
    '{robot} may have left on a withdrawn trip. Once that order is cancelled, it stops where it is and refuses any order that begins at its station. Bring it back first: by hand, or with --stopped-at on the command line.',
  changesUnderWay:
    '{robot}’s trip changes under way. Let it finish at {place} ({step}), then cancel the old trip and send the rest.',
  inventedWaypoint:
    '“{place}” looks like a name that the map import made up for a waypoint with no name of its own. Open-RMF refuses every request that goes to a place that it does not know. Name the waypoint in the building map, and give the location that name as its id.',
  rmfCancellations:
    'The cancellations in this file work as they stand only over ROS 2. Through rmf-web, find each task by its request_id label and cancel it by the server’s own id, or the old trip will still run.',
  timeSkipped: 'The clocks change: {planned} does not exist on this day, so it starts at {actual}.',
  timeTwice: 'The clocks change: {planned} comes twice on this day. It starts at the first.',
  spansChange: 'The clocks change during this trip: it leaves at {leaves} and is back at {returns}.',
  collides: 'The clock change makes it collide with {other} for {minutes} min. Move one of the two.',
  meetsUnavailable: 'The clock change puts it into the robot’s unavailable time, {from}–{to}. Move it.',
  whichPlan: 'The front has {count} plans. Say which, counted from 1.',
  needsPrevious: 'Changes are counted from an earlier plan. Name its front file with --previous.',
  planForEach: 'Give --previous-plan once for each --previous, in the same order.',
  usage:
    'Give a scenario and a front to export a plan. With --format xlsx, give a scenario alone for its workbook, or --template alone for an empty one.',
} as const
