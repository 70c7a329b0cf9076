export default {
  menu: 'Plan ahead',
  from: {
    title: 'Start from an earlier dispatch',
    intro: 'The search for {date} begins with what worked on an earlier day.',
    none: 'Nothing was dispatched before {date}, so there is no earlier day to start from.',
    dispatch: 'Earlier day',
    keep: 'Keep its modules and stations',
    twice: 'The day is optimised both ways, to show what keeping them costs.',
    notKept:
      'One robot is new or can no longer be set up that way, and is set up afresh. | {n} robots are new or can no longer be set up that way, and are set up afresh.',
    searching: {
      free: 'Step 1 of 2: optimising with modules and stations free to change…',
      kept: 'Step 2 of 2: optimising with modules and stations kept…',
    },
    enough: 'End this step now',
  },
  cost: {
    moreWork: 'Keeping the set-up costs {time} more robot work, for as many robots free.',
    nothing: 'Keeping the set-up costs nothing: no leaner plan was found with as many robots free.',
    losesTasks:
      'Keeping the set-up leaves one more task undone. | Keeping the set-up leaves {n} more tasks undone.',
    losesCover: 'With the set-up kept, cover falls below its floor.',
    figure: 'A balanced plan',
    kept: 'Kept',
    free: 'Free to change',
    rows: {
      work: 'Robot work',
      reserve: 'Robots free on average',
      modules: 'Modules to mount or take off',
      stations: 'Robots to move',
      leftOut: 'Tasks left out',
      leastWork: 'Least work of any plan',
      mostReserve: 'Most robots free of any plan',
    },
    keep: 'Keep the set-up',
    change: 'Let it change',
  },
  week: {
    title: 'Plan the week',
    intro:
      'Optimises seven days, one after another, and goes on if you close this. The figures are those of each day’s balanced plan. Open a day to choose and dispatch.',
    date: 'Date',
    tasks: 'Tasks',
    state: 'Result',
    waiting: 'Waiting its turn',
    notPlanned: 'Not optimised yet',
    stale: 'The scenario has changed since',
    plans: 'One plan | {n} plans',
    partial: 'No complete plan | One task left out | {n} tasks left out',
    start: 'Optimise all seven',
  },
}
