import { ref, shallowRef, watchEffect } from 'vue'
import { Refusal, type Problem } from '../../../../shared/problem.ts'
import { playInSlices, type Playable } from '../../../../shared/simulation/playing.ts'

/** Plays a simulation between frames, and starts again whenever what `prepare` reads has changed. */
export function useSimulation<Result>(prepare: () => Playable<Result>) {
  const results = shallowRef<Result>()
  const problems = shallowRef<Problem[]>([])
  const share = ref(0)

  watchEffect(async (onCleanup) => {
    let isWanted = true
    onCleanup(() => (isWanted = false))
    results.value = undefined
    problems.value = []
    try {
      const simulation = prepare()
      await playInSlices(simulation, (played) => {
        if (isWanted) share.value = played
        return isWanted
      })
      if (isWanted) results.value = simulation.results()
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure
      problems.value = failure.problems
    }
  })

  return { results, problems, share }
}
