// The fleet's credentials. They are kept apart from the database, so that no backup holds them.
import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { LinkSetUp } from '../../../shared/api/link.ts'
import { credentialsSchema, type Credentials } from '../../../shared/link/settings.ts'
import { z } from '../../../shared/zod.ts'

/** Encrypts with a key that the system keeps for this user. */
export interface KeyStore {
  isAvailable(): Promise<boolean>
  encrypt(text: string): Promise<Uint8Array>
  decrypt(bytes: Buffer): Promise<string>
}

const keptSchema = credentialsSchema.extend({ server: z.string() })
type Kept = z.infer<typeof keptSchema>

/** A password belongs to one server, and is never offered to another. */
const serverOf = ({ protocol, host }: URL): string => `${protocol}//${host}`

export function credentialsInEnvironment(): Credentials | undefined {
  const { WARDHIVE_LINK_USER: username = '', WARDHIVE_LINK_PASSWORD: password = '' } = process.env
  return username || password ? { username, password } : undefined
}

export class CredentialStore {
  private readonly file: string
  private readonly keyStore?: KeyStore
  /** Undefined until the file has been read. */
  private kept?: Kept | null

  constructor(dataFolder: string, keyStore?: KeyStore) {
    this.file = join(dataFolder, 'link-credentials')
    this.keyStore = keyStore
  }

  async keptIn(): Promise<LinkSetUp['credentialsKeptIn']> {
    if (!this.kept && credentialsInEnvironment()) return 'environment'
    return (await this.keyStore?.isAvailable()) ? 'keyStore' : 'session'
  }

  async get(address: URL): Promise<Credentials | undefined> {
    if (this.kept === undefined) {
      const read = await this.read()
      this.kept ??= read
    }
    if (this.kept?.server !== serverOf(address)) return credentialsInEnvironment()
    const { username, password } = this.kept
    return { username, password }
  }

  async set(address: URL | undefined, credentials: Credentials | null): Promise<void> {
    const { keyStore, file } = this
    this.kept = address && credentials ? { ...credentials, server: serverOf(address) } : null
    if (!this.kept) return rm(file, { force: true })
    if (!(await keyStore?.isAvailable()) || !keyStore) return
    await writeFile(`${file}.new`, await keyStore.encrypt(JSON.stringify(this.kept)), {
      mode: 0o600,
      flush: true,
    })
    await rename(`${file}.new`, file)
  }

  /** A file that another account or computer wrote cannot be decrypted, and counts as none. */
  private async read(): Promise<Kept | null> {
    try {
      const bytes = await readFile(this.file)
      return keptSchema.parse(JSON.parse((await this.keyStore?.decrypt(bytes)) ?? ''))
    } catch {
      return null
    }
  }
}
