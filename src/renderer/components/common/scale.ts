import { useEventListener } from '@vueuse/core'
import { readonly, ref } from 'vue'

const measure = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize) / 16
const current = ref(measure())
useEventListener(['resize', 'load'], () => (current.value = measure()))

/** Screen pixels to one pixel of the style sheets: 1 on a desk, 2 on a 4K wall. For sizes set from script. */
export const scale = readonly(current)
