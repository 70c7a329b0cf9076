// What the importer says and asks about a ward's roster.
export default {
  headingIgnored:
    '“{text}” is not used, so the tasks under it run when and where their rows and the other headings say: every day, if none names a day. If it matters, give it a column.',
  onlyDays:
    'Of “{text}”, only “{days}” is used. If the rest is a place, add it to the map or give it a column.',
  notGiven: 'A task in this row has no “{header}”. Write it in the task’s cell, or empty that cell.',
  needsAnswer: 'The tasks are not complete until each question that needs an answer has one.',
  tooManyPlaces:
    'A table of minutes may have {most} places. For a larger site, use a floor plan or import a map.',
  noteIgnored:
    '“{value}” may change when or where this task runs, and is not followed. The task runs as its other cells say: every day, if they name no days.',
  columnIgnored:
    'The column “{header}” (such as “{value}”) may change when or where tasks run, and is not used. They run as their other cells say: every day, if those name no days. If it matters, say what it holds.',
  columnOfTimes:
    '“{header}” and the columns of times beside it are each read as one more time that the task runs. If one is an end or a deadline, say so.',
  placeIgnored:
    'Tasks that give their own stops go only to those, and not to “{value}”. Add it to their stops if they should.',
  rowStopped: 'What is marked “{value}” in this row is left out.',
  notTicked:
    '“{text}” is marked in no column, and is left out. Colours are not read: type an x where it runs.',
  unknownMark: '“{value}” is not a tick, a time or a place. What else it may mean is not used.',
  hiddenColumn:
    'The column “{header}” is hidden, and is read like the others. If it no longer counts, leave it out.',
  hiddenSheet: 'This sheet is hidden, and nothing in it is imported. Unhide it if its tasks should run.',
  sheetsTogether:
    'The tasks of all these sheets run side by side: {names}. If they take turns, as weeks or seasons do, import only one.',
  noUntil: '“{value}” does not say until when, so it repeats to the end of the planning day, {time}.',
  needsTimes:
    '“{value}” does not say when. List all {count} times in the time column, with commas between them.',
  needsDays: '“{value}” does not say on which days. Name them all in a column Days, such as Mon, Thu.',
  bareFrequency:
    '“{value}” may be times a day, hours or minutes. List the times, or write it as “every {value} h”.',
  longRepeat:
    'A task repeats within a day or on weekdays, and “{value}” is neither. List its dates in a column Dates.',
  noHolidays:
    'Of “{value}”, only the weekdays are used: WardHive knows no holidays. List those under Skip dates.',
  daysDisagree:
    'This task is said to run on “{one}” and on “{other}”, which have no day in common. Correct one of them.',
  endsDisagree:
    'The row has {count} starts, and “{value}” does not give each an end. Write ranges, such as 08:00–08:30, 12:00–12:30.',
  tooManyTasks:
    'This roster makes more than {most} tasks, which is the limit. Split it, or write regular times as a repeat.',
  tooManyDates:
    'The spans of dates in this roster come to more than {most} dates. Give lasting work its weekdays, and no dates.',
  noSuchSheet: 'There is no visible sheet “{name}”. Choose from: {names}.',
  assumed: '{question} Assumed: “{answer}”. To choose, use --answer {flag}.',
  unanswered: '{question} Say with --answer {flag}.',
  badAnswer: '“{answer}” does not answer this question. Use --answer {flag}.',
  idleAnswer: 'This file raises no question “{id}”, so the answer has no effect.',
  ask: {
    struck: {
      question: '“{value}” is struck through. Does struck-through text still count?',
      'leave-out': 'No, leave it out',
      read: 'Yes, import it',
    },
    hidden: {
      question: 'Row {row} is hidden ({n|the only one|one of #}). Do hidden rows count?',
      read: 'Yes, import them',
      'leave-out': 'No, leave them out',
    },
    stopped: {
      question: 'Should a row that says “{value}” be planned?',
      'leave-out': 'No, leave it out',
      read: 'Yes, plan it',
    },
    blanks: {
      question: 'Does an empty cell under “{value}” mean the same as above?',
      above: 'Yes, the same as above',
      empty: 'No, it is empty',
    },
    'blank-days': {
      question: 'When does a row with no day, under “{value}”, run?',
      daily: 'Every day',
      above: 'On the day above',
    },
    notes: {
      question: 'Should notes such as “{value}” decide when a task runs?',
      apply: 'Yes, follow them',
      ignore: 'No, ignore them',
    },
    marks: {
      question: 'Does a mark such as “{value}” mean that the task runs?',
      runs: 'Yes, it runs',
      off: 'No, it does not',
    },
    'two-marks': {
      question: 'The table has both “{other}” and “{value}”. Does “{value}” mean that the task runs?',
      off: 'No, it does not',
      runs: 'Yes, both do',
    },
    seldom: {
      question: '“{value}” is not every week, and no dates are listed. What becomes of such a task?',
      'leave-out': 'Leave it out',
      weekly: 'Plan it every week, on its days',
    },
    ditto: {
      question: 'Which cell does a ditto mark repeat?',
      left: 'The one to its left, “{left}”',
      above: 'The one above, “{above}”',
    },
    early: {
      question: 'A task must be done by {time}, and has no start. How early may it be done?',
      answer: 'Up to {early} min',
    },
    late: {
      question: 'A task may start from {time}, and has no latest start. How long may it wait?',
      answer: 'Up to {late} min',
    },
    afternoon: {
      question: 'Is {written}, coming after {before}, in the afternoon?',
      afternoon: 'Yes, {afternoon}',
      'as-written': 'No, {written} am',
    },
    'early-hours': {
      question: 'Are times such as {written}, with no am or pm, at night?',
      'as-written': 'Yes, {written} am',
      afternoon: 'No, {afternoon}',
    },
    'named-hours': {
      question: 'When is “{name}” at {written}?',
      afternoon: '{afternoon}',
      'as-written': '{written} am',
    },
    'small-hours': {
      question: '{time} is before the planning day starts. When does a task at {time} on “{days}” run?',
      'next-date': 'In the night after that day, on the next date',
      'same-date': 'Early on that day’s own date',
    },
    night: {
      question: '{time} on “{days}” seems to be part of a night. When does it run?',
      'next-date': 'In the night after that day, on the next date',
      'same-date': 'Early on that day’s own date',
    },
    end: {
      question: 'A task runs from {start} to {end}. What is {end}?',
      'latest-start': 'The latest time to start',
      'finish-by': 'When it must be finished',
      exact: 'When it ends, having started at {start}',
    },
    'end-only': {
      question: 'A task runs from {start} to {end}, and has no duration. What is {end}?',
      length: 'When it ends, having started at {start}',
      'latest-start': 'The latest time to start',
    },
    lengths: {
      question: 'What is a duration such as {value}?',
      hours: 'Hours and minutes',
      minutes: 'Minutes and seconds',
    },
    'length-range': {
      question: 'How long should a task of “{value}” be planned for?',
      longer: 'The longer time',
      shorter: 'The shorter time',
    },
    duration: {
      question: 'A task goes to “{place}”. What does its duration cover?',
      'at-stops': 'The work there; add the travel',
      'whole-trip': 'The whole trip; do not use the place',
    },
    places: {
      question:
        'Places such as “{place}” are not on the map yet. Tasks that are imported without their stops get them only if you import this file again. What becomes of the places?',
      'leave-out': 'Keep them in the names only; the duration is the whole trip',
      keep: 'Keep them as stops; I will add them to the map',
    },
    'guess-module': {
      question: 'No column gives the module. Should names decide, so that “{name}” is {module}?',
      'by-name': 'Yes, go by the names',
      ask: 'No, use one module for all',
    },
    'kind-of-work': {
      question: 'There is no module “{value}”. Should such work go to the nearest, here {module}?',
      nearest: 'Yes, use the nearest',
      'as-written': 'No, I will add the module',
    },
    'date-order': {
      question: 'Which comes first in a date such as {value}?',
      'day-first': 'The day',
      'month-first': 'The month',
    },
    'day-numbers': {
      question: 'What does {value} under Days mean?',
      count: 'Days a week, from Monday',
      weekday: 'One weekday, Monday being 1',
    },
    frequency: {
      question: 'How often is “{value}”?',
      times: '{value} times a day',
      hours: 'Every {value} hours',
      minutes: 'Every {value} minutes',
    },
    minutes: {
      question: 'The roster gives no duration. How long does a task take?',
      answer: '{minutes} min',
    },
    module: {
      question: 'No column gives the module. Which do tasks such as “{name}” need?',
      answer: '{module}',
    },
  },
  review: {
    row: 'Row {row}',
    questions: 'Questions about this file',
    needed: 'Needs an answer',
    remembered: 'Your answers for the last file like this one are filled in.',
    forget: 'Forget them',
    view: 'What to show',
    week: 'Week at a glance',
    cells: 'Cells of the file',
    task: 'Task',
    jobs: 'In all',
    minutes: '{n} min',
    minutesThere: '{n} min there',
    only: 'Only on {dates}: {times}',
    unclear: 'Not clear when it runs: see the problems below',
    more: 'And {n} more {n|task|tasks}',
    newPlace: 'new place',
    minutesHint: 'These minutes replace any links between these places. A dash means no direct way.',
    nextDate: '+1 marks the small hours, which fall on the next date.',
  },
} as const
