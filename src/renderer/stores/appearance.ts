import { usePreferredDark } from '@vueuse/core'
import { computed, ref, watchEffect } from 'vue'
import type { Settings } from '../../shared/api/settings.ts'

export const theme = ref<Settings['theme']>('system')

const computerIsDark = usePreferredDark()

export const isDark = computed(() =>
  theme.value === 'system' ? computerIsDark.value : theme.value === 'dark',
)

// At once, since charts read the tokens as soon as they see the change.
watchEffect(() => document.documentElement.classList.toggle('dark', isDark.value), { flush: 'sync' })
