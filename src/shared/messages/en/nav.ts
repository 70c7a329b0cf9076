export default {
  label: 'Screens',
  today: 'Today',
  plan: 'Plan',
  history: 'History',
  roster: 'Roster',
  fleet: 'Fleet',
  site: 'Site',
  'what-if': 'What if',
  link: 'Live link',
  scenarios: 'Scenarios',
  lab: 'Methods',
  settings: 'Settings',
  help: 'Help',
  skip: 'Skip to the screen',
  currentScenario: 'Current scenario',
  untitled: 'Untitled',
  theme: {
    light: 'Switch to the light theme',
    dark: 'Switch to the dark theme',
  },
  disconnected:
    'This page has lost WardHive, so changes are not being saved. If WardHive was stopped, start it again and open the new address that it prints.',
} as const
