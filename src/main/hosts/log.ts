import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { range } from '../../shared/collections.ts'

const KEPT_FILES = 3
const LONGEST_ENTRY = 20_000

/** A log that rotates by size. It writes synchronously, so the lines before a crash are on disk. */
export class Log {
  readonly #folder: string
  readonly #fileBytes: number

  constructor(dataFolder: string, fileBytes = 1024 * 1024) {
    this.#folder = join(dataFolder, 'logs')
    this.#fileBytes = fileBytes
  }

  write(level: 'info' | 'warn' | 'error', text: string): void {
    const entry = text.slice(0, LONGEST_ENTRY).replaceAll('\n', '\n  ')
    const line = `${new Date().toISOString()} ${level} ${entry}\n`
    try {
      mkdirSync(this.#folder, { recursive: true })
      this.#rotate()
      appendFileSync(this.#file(0), line)
    } catch {
      // A full or read-only disk must not turn a report into a second fault.
      console.error(line.trimEnd())
    }
  }

  fault(what: string, thrown: unknown): void {
    this.write('error', `${what}: ${inspect(thrown)}`)
  }

  /** A console that is in use all night is better kept running than ended by a stray fault. */
  catchUncaught(): void {
    process.on('uncaughtException', (thrown) => this.fault('Uncaught', thrown))
    process.on('unhandledRejection', (thrown) => this.fault('Unhandled', thrown))
  }

  /** All that is kept, oldest first. */
  read(): string {
    const files = range(KEPT_FILES).map((age) => this.#file(age))
    return files
      .filter(existsSync)
      .reverse()
      .map((file) => readFileSync(file, 'utf8'))
      .join('')
  }

  #file(age: number): string {
    return join(this.#folder, age ? `wardhive.${age}.log` : 'wardhive.log')
  }

  #rotate(): void {
    if ((statSync(this.#file(0), { throwIfNoEntry: false })?.size ?? 0) < this.#fileBytes) return
    for (let age = KEPT_FILES - 1; age > 0; age--)
      if (existsSync(this.#file(age - 1))) renameSync(this.#file(age - 1), this.#file(age))
  }
}
