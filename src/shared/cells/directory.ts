import { fold, squash } from './text.ts'

export interface Named {
  id: string
  name?: string
}

/** The four usual module types, by the words that wards use for them. */
const MODULE_WORDS = [
  ['delivery', 'deliveries', 'deliver', 'transport', '配送', '递送', '运送', '运输', '送货', '送物'],
  ['cleaning', 'clean', '清洁', '保洁', '清扫', '打扫'],
  ['guidance', 'guide', 'guiding', '导引', '引导', '导诊', '导航', '导览'],
  ['monitoring', 'monitor', '监护', '监控', '监测', '监视'],
]

/** The usual id of a module type that goes by this word. */
export function usualModule(text: string): string | undefined {
  const word = squash(text).replace(/(module|模块)$/, '')
  return MODULE_WORDS.find((words) => words.includes(word))?.[0]
}

type Key = (text: string) => string | undefined

/** Finds things by id or name. A closer match hides a looser one. */
export class Directory {
  private readonly items: readonly Named[]
  private readonly keys: Key[]
  private readonly indexes = new Map<string, Map<string | undefined, Named[]>>()

  constructor(items: readonly Named[] = [], loosest?: Key) {
    this.items = items
    this.keys = [(text) => text, fold, squash, ...(loosest ? [loosest] : [])]
  }

  get isEmpty(): boolean {
    return this.items.length === 0
  }

  /** The ids that the text may mean: none, one, or several that match equally well. */
  find(text: string): string[] {
    if (this.isEmpty) return []
    for (const [level, key] of this.keys.entries()) {
      const wanted = key(text)
      if (!wanted) continue
      const found = this.index(level, 'id').get(wanted) ?? this.index(level, 'name').get(wanted)
      if (found) return [...new Set(found.map(({ id }) => id))]
    }
    return []
  }

  private index(level: number, field: keyof Named): Map<string | undefined, Named[]> {
    const name = `${field}${level}`
    const index =
      this.indexes.get(name) ?? Map.groupBy(this.items, (item) => this.keys[level](item[field] ?? ''))
    this.indexes.set(name, index)
    return index
  }
}
