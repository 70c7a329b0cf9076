export default {
  label: 'Screens',
  today: 'Today',
  plan: 'Plan',
  history: 'History',
  roster: 'Roster',
  fleet: 'Fleet',
  site: 'Site',
  scenarios: 'Scenarios',
  lab: 'Lab',
  settings: 'Settings',
  help: 'Help',
  skip: 'Skip to the screen',
  currentScenario: 'Current scenario',
  untitled: 'Untitled',
  theme: { light: 'Switch to the light theme', dark: 'Switch to the dark theme' },
  disconnected:
    'This page has lost its connection to WardHive and is trying again. Edits are not saved until it is back: keep the page open.',
}
