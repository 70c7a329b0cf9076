// The synthetic benchmark days, and the small inputs whose right results are known.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

export const benchmarkPath = (name) => fromRoot(`benchmarks/days/${name}.json`)

export const readBenchmark = (name) => readJson(benchmarkPath(name))

export const referenceFront = (name) =>
  readBenchmark(`${name}.reference`).points.map(([workload, reserveMinutes]) => ({
    workload,
    reserveMinutes,
  }))

export const inputPath = (file) => fromRoot(`tests/fixtures/inputs/${file}`)

export const readInput = (name) => readJson(inputPath(`${name}.json`))
