import type { Basis, Highs, Model } from 'highs'
import { boundsFromPrices, boundsFromRay, type Box } from './duality.ts'
import type { Program } from './program.ts'

interface Order {
  box: Box
  reserve: number
  seconds: number
  start?: Basis
}

interface Relaxed {
  /** One for each reserve asked about. */
  bounds: number[]
  /** Only where the optimum was reached. */
  optimum?: { values: Float64Array; basis: Basis }
}

export const fullBox = ({ variables }: Program): Box => ({
  lower: new Float64Array(variables.length),
  upper: Float64Array.from(variables, ({ upper }) => upper),
})

function load(highs: Highs, program: Program): Model {
  const { variables, rows } = program
  const { lower, upper } = fullBox(program)
  const starts = [0]
  for (const { terms } of rows) starts.push(starts[starts.length - 1] + terms.length)
  const terms = rows.flatMap((row) => row.terms)
  const size = { numCols: variables.length, numRows: rows.length }
  const model = highs.createModel()
  // Presolve would throw away the basis, from which each solve starts where the last one ended.
  model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' })
  model.passModel({
    ...size,
    colCost: variables.map(({ cost }) => cost),
    colLower: lower,
    colUpper: upper,
    rowLower: rows.map(({ least }) => least),
    rowUpper: rows.map(({ least, isExact }) => (isExact ? least : highs.infinity)),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: terms.map(([variable]) => variable),
      values: terms.map(([, coefficient]) => coefficient),
    },
  })
  return model
}

/** A programme held in HiGHS and solved again and again, for other reserves and boxes. */
export class Simplex {
  readonly program: Program
  private readonly highs: Highs
  private readonly model: Model
  private box: Box
  /** Where the last solve ended. */
  private basis?: Basis

  constructor(highs: Highs, program: Program) {
    this.highs = highs
    this.program = program
    this.model = load(highs, program)
    this.box = fullBox(program)
  }

  /** Solves for one reserve, and says what its prices prove for each of `reserves`. */
  solve({ box, reserve, seconds, start }: Order, reserves: readonly number[]): Relaxed {
    const { model, program } = this
    const { optimal, infeasible } = this.highs.constants.modelStatus
    this.moveTo(box, reserve)
    if (start && start !== this.basis) model.setBasis(start)
    this.basis = undefined
    model.options.set('time_limit', model.getRunTime() + Math.max(0.001, seconds))
    const { status } = model.raw.run()
    if (status < 0) return { bounds: reserves.map(() => 0) }
    const ray = model.getModelStatus() === infeasible && model.getDualRay()
    if (ray) return { bounds: boundsFromRay(program, box, ray.values, reserves) }
    const { rowDual, colValue } = model.getSolution()
    if (model.getModelStatus() === optimal) this.basis = model.getBasis()
    return {
      bounds: boundsFromPrices(program, box, rowDual, reserves),
      optimum: this.basis && { values: colValue, basis: this.basis },
    }
  }

  dispose(): void {
    this.model.dispose()
  }

  private moveTo(box: Box, reserve: number): void {
    box.lower.forEach((lower, variable) => {
      if (lower !== this.box.lower[variable] || box.upper[variable] !== this.box.upper[variable])
        this.model.changeColBounds(variable, lower, box.upper[variable])
    })
    this.box = box
    this.program.rows.forEach(({ least, forReserve }, row) => {
      if (forReserve) this.model.changeRowBounds(row, least + forReserve(reserve), this.highs.infinity)
    })
  }
}
