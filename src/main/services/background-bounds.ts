import type { RunBounds } from '../../shared/api/analysis.ts'
import type { Run } from '../../shared/api/runs.ts'
import { boundPlans } from '../solver/bounds/index.ts'
import type { Context } from './context.ts'

/** Little is gained after this, and a control-room PC has other things to do. */
const BACKGROUND_SECONDS = 15

interface Proof {
  runId: string
  bounds: number[]
  stopper: AbortController
}

/** Proves bounds in the background for the run that was last asked about. */
export class BackgroundBounds {
  private readonly context: Context
  private proof?: Proof

  constructor(context: Context) {
    this.context = context
  }

  async prove(runId: string): Promise<RunBounds> {
    const { store, background } = this.context
    const isBusy = await this.isSearching()
    if (this.proof?.runId === runId && !this.proof.stopper.signal.aborted)
      return { runId, bounds: this.proof.bounds, proving: true }
    const { bounds, final } = store.bounds.get(runId)
    if (final || isBusy) return { runId, bounds, proving: false }
    const run = store.runs.get(runId)
    this.proof?.stopper.abort()
    this.proof = { runId, bounds, stopper: new AbortController() }
    background(this.tighten(run, this.proof))
    return { runId, bounds, proving: true }
  }

  private async isSearching(): Promise<boolean> {
    return (await this.context.send('runs-active')).length > 0
  }

  private async tighten(run: Run, proof: Proof): Promise<void> {
    const { store, closing, emit, background } = this.context
    const { runId, stopper } = proof
    const signal = AbortSignal.any([closing, stopper.signal])
    const keepBest = (bounds: number[]) =>
      bounds.map((bound, plan) => Math.max(bound, proof.bounds[plan] ?? 0))
    const onProgress = (bounds: number[]) => {
      if (signal.aborted) return
      background(this.isSearching().then((isBusy) => isBusy && stopper.abort()))
      if (bounds.every((bound, plan) => bound <= proof.bounds[plan])) return
      proof.bounds = keepBest(bounds)
      emit('bounds-changed', { runId, bounds: proof.bounds, proving: true })
    }
    try {
      const options = { seconds: BACKGROUND_SECONDS, signal, onProgress }
      proof.bounds = keepBest(await boundPlans(run, run.front.plans, options))
      store.bounds.set(runId, { bounds: proof.bounds, final: !signal.aborted })
    } finally {
      if (this.proof === proof) this.proof = undefined
      emit('bounds-changed', { runId, bounds: proof.bounds, proving: this.proof?.runId === runId })
    }
  }
}
