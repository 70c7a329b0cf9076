/** Far above real use. Input past these is refused before anything is expanded. */
export const LIMITS = {
  fileBytes: 50 * 1024 * 1024,
  nesting: 32,
  jobs: 20_000,
  tasks: 20_000,
  robots: 1000,
  stations: 100,
  modules: 32,
  locations: 20_000,
  links: 50_000,
  stops: 50,
  floorPlans: 40,
  /** Of one floor plan's picture. */
  pictureBytes: 500_000,
  /** Of any other list: intervals, dates, references. */
  entries: 4000,
  textLength: 500,
  /** Of any count or number of minutes. */
  quantity: 1_000_000,
} as const
