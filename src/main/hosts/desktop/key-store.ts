import { safeStorage } from 'electron'
import type { KeyStore } from '../../services/link/credentials.ts'

/** On a Linux desktop with no key ring, Chromium encrypts with a key that everyone knows. */
const hasOwnKey = (): boolean =>
  process.platform !== 'linux' || !['basic_text', 'unknown'].includes(safeStorage.getSelectedStorageBackend())

export const systemKeyStore: KeyStore = {
  isAvailable: async () => (await safeStorage.isAsyncEncryptionAvailable()) && hasOwnKey(),
  encrypt: (text) => safeStorage.encryptStringAsync(text),
  decrypt: async (bytes) => (await safeStorage.decryptStringAsync(bytes)).result,
}
