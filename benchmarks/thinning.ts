// The paper's section 4.4 on real fronts: each of a study's loses a quarter of its plans, in both ways.
// node benchmarks/thinning.ts STUDY.json (from `wardhive compare --out`)
import { readFileSync } from 'node:fs'
import { thinInOneSort, thinOneAtATime, unevenness } from '../src/shared/analysis/crowding.ts'
import { mean } from '../src/shared/analysis/statistics.ts'

const { contenders } = JSON.parse(readFileSync(process.argv[2], 'utf8'))
const fronts = contenders.flatMap(({ runs }) => runs.map(({ points }) => points))
const [oneAtATime, oneSort] = [thinOneAtATime, thinInOneSort].map((thin) =>
  fronts.map((front) => unevenness(thin(front, Math.round(0.75 * front.length)))),
)
const row = (own, other) => ({
  'mean unevenness': Number(mean(own).toFixed(2)),
  'more even in': own.filter((value, front) => value < other[front]).length,
  fronts: fronts.length,
})
console.table({ 'one at a time': row(oneAtATime, oneSort), 'one sort': row(oneSort, oneAtATime) })
