// From a problem to the cell, field or place on the map that it is about, on whichever screen that is.
import { onMounted, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { Path } from '../../../shared/problem.ts'

const destination = shallowRef<Path>()

export function screenOf([part]: Path): string {
  if (['site', 'locations', 'links', 'walls', 'floorPlans'].includes(String(part))) return 'site'
  return part === 'robots' || part === 'modules' || part === 'stations' ? 'fleet' : 'roster'
}

export function useJump(): (path: Path) => Promise<void> {
  const router = useRouter()
  return async (path) => {
    await router.push({ name: screenOf(path) })
    destination.value = [...path]
  }
}

/** For a screen: `land` is called with each path that leads to it. */
export function onJump(land: (path: Path) => void): void {
  const screen = useRoute().name
  function arrive(): void {
    const path = destination.value
    if (!path || screenOf(path) !== screen) return
    destination.value = undefined
    land(path)
  }
  onMounted(arrive)
  watch(destination, arrive, { flush: 'post' })
}
