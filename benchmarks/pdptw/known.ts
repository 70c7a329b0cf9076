import type { Solution } from './instance.ts'

export const SOURCES = `Instances and records: Sartori and Buriol, doi:10.1016/j.cor.2020.105065, github.com/cssartori/pdptw-instances.
VROOM: version 1.14.0, one run at its deepest search on 2 threads. It ends by itself, in about 1 s (n100) or 2 to 6 s (n200).`

/** The record's robots and travel, then VROOM's. */
const FIGURES: Record<string, number[]> = {
  'bar-n100-1': [6, 732, 6, 770],
  'bar-n100-2': [5, 554, 5, 584],
  'ber-n100-1': [13, 1854, 14, 1875],
  'ber-n100-2': [6, 1484, 7, 1537],
  'nyc-n100-1': [6, 634, 6, 664],
  'nyc-n100-2': [4, 563, 4, 597],
  'poa-n100-1': [12, 1582, 13, 1734],
  'poa-n100-2': [15, 1539, 16, 1655],
  'bar-n200-1': [22, 1819, 24, 1976],
  'bar-n200-2': [23, 2072, 25, 2254],
  'ber-n200-1': [27, 3197, 31, 3363],
  'ber-n200-2': [12, 3228, 14, 3374],
  'nyc-n200-1': [7, 903, 8, 1003],
  'nyc-n200-2': [8, 1101, 10, 1115],
  'poa-n200-1': [25, 2426, 27, 2672],
  'poa-n200-2': [12, 2417, 14, 2646],
}

export const KNOWN = new Map<string, { record: Solution; vroom: Solution }>(
  Object.entries(FIGURES).map(([name, [robots, travel, vroomRobots, vroomTravel]]) => [
    name,
    { record: { robots, travel }, vroom: { robots: vroomRobots, travel: vroomTravel } },
  ]),
)
