export default {
  title: 'WardHive template',
  guide: 'How to fill in',
  sheet: 'Sheet',
  column: 'Column',
  required: 'Required',
  yes: 'yes',
  example: 'Example',
  meaning: 'Meaning',
} as const
