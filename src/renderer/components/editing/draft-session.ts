import { freeze, produce } from 'immer'
import { computed, shallowRef } from 'vue'
import type { Send } from '../../../shared/api.ts'
import type { Revision, ScenarioRecord, ScenarioSummary } from '../../../shared/api/scenarios.ts'
import { differences } from '../../../shared/editing/differences.ts'
import type { Draft } from '../../../shared/editing/draft.ts'

const MOST_UNDO_STEPS = 200
const RETRY_MS = 3000

/** Changes the draft in place, or returns another to take its place. */
export type Recipe = ((draft: Draft) => void) | ((draft: Draft) => Draft)

export type SaveState = 'saved' | 'saving' | 'failed' | 'conflict'

export const asError = (failure: unknown): Error =>
  failure instanceof Error ? failure : new Error(String(failure))

/** One scenario being edited in this window: its draft, its undo history, and saving it as it changes. */
export class DraftSession {
  readonly draft
  /** What another window saved first. Nothing is written until the user chooses. */
  readonly conflict = shallowRef<{ draft: Draft; version: number }>()
  /** Why the last save failed. It is tried again until it succeeds. */
  readonly failure = shallowRef<Error>()
  /** Tells this window's saves from others'. */
  readonly origin = crypto.randomUUID()

  private readonly id: string
  private readonly send: Send
  private readonly stored
  private readonly past = shallowRef<Draft[]>([])
  private readonly future = shallowRef<Draft[]>([])
  private version: number
  private queue: Promise<unknown> = Promise.resolve()
  private timer?: ReturnType<typeof setTimeout>
  /** Sent without an answer, so they may or may not have been stored. */
  private readonly unconfirmed = new Set<Draft>()

  readonly canUndo = computed(() => this.past.value.length > 0)
  readonly canRedo = computed(() => this.future.value.length > 0)
  readonly state = computed((): SaveState => {
    if (this.conflict.value) return 'conflict'
    if (this.failure.value) return 'failed'
    return this.draft.value === this.stored.value ? 'saved' : 'saving'
  })

  constructor(record: ScenarioRecord, send: Send) {
    this.id = record.id
    this.send = send
    this.version = record.version
    this.draft = shallowRef(freeze(record.draft, true))
    this.stored = shallowRef(this.draft.value)
  }

  edit(recipe: Recipe): void {
    const next = produce(this.draft.value, recipe)
    if (next === this.draft.value) return
    this.past.value = [...this.past.value, this.draft.value].slice(-MOST_UNDO_STEPS)
    this.future.value = []
    this.show(next)
  }

  undo(): void {
    this.stepHistory(this.past, this.future)
  }

  redo(): void {
    this.stepHistory(this.future, this.past)
  }

  /** Settles once every edit so far is stored, or cannot be: `state` says which. */
  flush(): Promise<void> {
    clearTimeout(this.timer)
    return this.inTurn(() => this.save())
  }

  /** Takes up what was saved elsewhere, and says whether there was any. Unsaved edits meet it as a conflict. */
  follow(announced?: ScenarioSummary): Promise<boolean> {
    return this.inTurn(async () => {
      if (announced && announced.version <= this.version) return false
      const record = await this.send('scenarios-get', { id: this.id })
      if (record.version === this.version || this.state.value !== 'saved') return false
      // Undoing past this point would silently take back the other window's work.
      this.past.value = []
      this.future.value = []
      this.version = record.version
      this.draft.value = this.stored.value = freeze(record.draft, true)
      return true
    })
  }

  /** Ends a conflict. Whichever side is given up is one Undo away. */
  async keep(side: 'mine' | 'theirs'): Promise<void> {
    const theirs = this.conflict.value
    if (!theirs) return
    if (side === 'mine') await this.send('revisions-checkpoint', { scenarioId: this.id })
    const mine = this.draft.value
    this.conflict.value = undefined
    this.version = theirs.version
    this.stored.value = theirs.draft
    this.edit(() => theirs.draft)
    if (side === 'mine') this.edit(() => mine)
    await this.flush()
  }

  /** Makes a revision the draft, as one step that can be undone. */
  restore({ id, scenario }: Revision): Promise<void> {
    return this.inTurn(async () => {
      await this.save()
      const reply = await this.send('revisions-restore', { id, expectedVersion: this.version })
      this.edit(() => scenario)
      if (reply.saved) this.confirm(scenario, reply.scenario.version)
    })
  }

  private stepHistory(from: typeof this.past, to: typeof this.past): void {
    const target = from.value.at(-1)
    if (!target) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, this.draft.value]
    this.show(target)
  }

  private show(draft: Draft): void {
    this.draft.value = draft
    this.saveIn(0)
  }

  private saveIn(delay: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.flush(), delay)
  }

  /** Each request depends on the version that the one before it left. */
  private inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(step)
    this.queue = result.catch(() => undefined)
    return result
  }

  private confirm(draft: Draft, version: number): void {
    this.stored.value = draft
    this.version = version
  }

  private async save(): Promise<void> {
    try {
      while (this.state.value === 'saving' || this.state.value === 'failed')
        await this.write(this.draft.value)
    } catch (failure) {
      this.failure.value = asError(failure)
      this.saveIn(RETRY_MS)
    }
  }

  private async write(draft: Draft): Promise<void> {
    const { id, origin, version: expectedVersion } = this
    this.unconfirmed.add(draft)
    const reply = await this.send('drafts-save', { id, origin, expectedVersion, draft })
    if (reply.saved) this.confirm(draft, reply.scenario.version)
    else {
      const theirs = reply.current.draft
      const ours = [...this.unconfirmed].find((sent) => differences(sent, theirs).length === 0)
      if (ours) this.confirm(ours, reply.current.version)
      else this.conflict.value = { draft: theirs, version: reply.current.version }
    }
    this.unconfirmed.clear()
    this.failure.value = undefined
  }
}
