import { Composer, isScalar, Lexer, Parser, visit, type CST, type Document } from 'yaml'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import { positionIn } from '../text.ts'

/** Every value follows one of these marks, so their number bounds the work before any is done. */
function checkBulk(text: string): void {
  if (text.length > FILE_LIMITS.yamlBytes)
    refuse(message('import.tooLarge', { megabytes: FILE_LIMITS.yamlBytes / 2 ** 20 }))
  const marks = /[,[{\n]|\r\n?|[-:?] /g
  for (let count = 0; marks.test(text); count++)
    if (count > FILE_LIMITS.yamlTokens) refuse(message('import.tooManyValues'))
}

const refuseAliases = (): never => refuse(message('import.tooManyAliases', { most: FILE_LIMITS.yamlAliases }))

/** The parser is fed token by token, to stop at the first that passes a limit. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser()
  let aliases = 0
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme.startsWith('*') && ++aliases > FILE_LIMITS.yamlAliases) refuseAliases()
    yield* parser.next(lexeme)
    if (parser.stack.length > LIMITS.nesting) refuse(message('import.tooDeep', { most: LIMITS.nesting }))
  }
  yield* parser.end()
}

/** The library's own check takes quadratic time. */
function checkKeys(document: Document, text: string): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const { key } of items) {
        if (!isScalar(key)) continue
        if (seen.has(key.value))
          refuse(
            message('import.repeatedKey', {
              key: quote(key.value),
              ...positionIn(text, key.range?.[0] ?? 0),
            }),
          )
        seen.add(key.value)
      }
    },
  })
}

/** Every scalar is text, so a name such as `01` or `y` stays as written; mappings are `Map`s, in file order. */
export function parseYaml(written: string): unknown {
  checkBulk(written)
  const text = written.replace(/\r\n?/g, '\n')
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: true, logLevel: 'silent' })
  const [document] = composer.compose(tokensOf(text), true, text.length)
  const [failure] = document.errors
  if (failure) refuse(message('import.yamlSyntax', positionIn(text, failure.pos[0])))
  checkKeys(document, text)
  try {
    return document.toJS({ mapAsMap: true, maxAliasCount: FILE_LIMITS.yamlAliases })
  } catch (thrown) {
    return /excessive alias/i.test(String(thrown)) ? refuseAliases() : refuse(message('import.yamlAlias'))
  }
}
