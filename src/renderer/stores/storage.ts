import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { StorageStatus } from '../../shared/api/storage.ts'
import { listen, send } from '../api/client.ts'

export const useStorage = defineStore('storage', () => {
  const status = shallowRef<StorageStatus>()
  const ready = computed(() => status.value?.state === 'ready')

  async function load(): Promise<void> {
    status.value = await send('storage-status')
  }

  listen('storage-changed', (change) => {
    if (change.replaced) location.reload()
    else status.value = change.status
  })

  return { status, ready, load }
})
