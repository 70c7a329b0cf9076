export default {
  open: 'Print or export',
  title: 'Print or export the plan for {date}',
  superseded: 'A later dispatch has replaced this one. Use these files for the record only.',
  scope: 'What to print or export',
  whole: 'Whole plan',
  changes: 'Changes only',
  lastHandedOver: 'The dispatch that was printed or exported last',
  since: 'Since dispatch {number} · {when}',
  people: 'For people',
  robots: 'For the robots’ fleet manager',
  busy: 'Preparing…',
  back: 'Back to the formats',
  choices: {
    print: {
      name: 'Print run sheets',
      hint: 'Overview, set-up list, and pages for robots and wards',
    },
    pdf: {
      name: 'Run sheets as PDF',
      hint: 'To send or to file',
    },
    html: {
      name: 'Run sheets as a web page',
      hint: 'Opens in any browser',
    },
    xlsx: {
      name: 'Excel workbook',
      hint: 'Trips, robots and set-up list',
    },
    csv: {
      name: 'CSV table',
      hint: 'A row for each visit',
    },
    ics: {
      name: 'Calendar',
      hint: 'For Outlook and other calendars',
    },
    rmf: {
      name: 'Open-RMF requests',
      hint: 'A task request for each trip',
    },
    vda5050: {
      name: 'VDA 5050 orders',
      hint: 'An order for each trip, with its route',
    },
  },
  settings: {
    open: 'Robot settings',
    hint: 'The names by which the fleet manager knows this scenario’s robots. An empty field means the name shown in grey. Changes save themselves.',
    fleet: 'Open-RMF fleet name',
    manufacturer: 'VDA 5050 manufacturer',
    version: 'VDA 5050 version',
    actions: 'The robots’ names for their actions',
    pickUp: 'Picking up a load',
    dropOff: 'Dropping off a load',
    wait: 'Waiting at a stop',
    serials: 'VDA 5050 serial number or Open-RMF name, by robot',
    findRobot: 'Search all {count} robots',
    badManufacturer: 'Not saved: leave out / $ + and #.',
    badSerial: 'Not saved: use only A–Z, a–z, 0–9 and _ . : -',
    serialTaken: 'Not saved: {robot} has this number.',
  },
} as const
