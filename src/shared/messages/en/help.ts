export default {
  chapters: 'Chapters',
  search: 'Search the guide',
  noMatch: 'No chapter has those words.',
} as const
