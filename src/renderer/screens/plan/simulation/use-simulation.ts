import { ref, shallowRef, watchEffect } from 'vue'
import { Refusal, type Problem } from '../../../../shared/problem.ts'
import type { Simulation, SimulationResult } from '../../../../shared/simulation/simulation.ts'

const SLICE_MS = 12

/** Plays a simulation between frames, and starts again whenever what `prepare` reads has changed. */
export function useSimulation(prepare: () => Simulation | undefined) {
  const results = shallowRef<SimulationResult[]>()
  const problems = shallowRef<Problem[]>([])
  const share = ref(0)

  watchEffect((onCleanup) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    onCleanup(() => clearTimeout(timer))

    function play(simulation: Simulation): void {
      const until = performance.now() + SLICE_MS
      while (!simulation.done && performance.now() < until) simulation.playDay()
      share.value = simulation.played / simulation.days
      if (simulation.done) results.value = simulation.results()
      else timer = setTimeout(play, 0, simulation)
    }

    results.value = undefined
    problems.value = []
    try {
      const simulation = prepare()
      if (simulation) play(simulation)
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure
      problems.value = failure.problems
    }
  })

  return { results, problems, share }
}
