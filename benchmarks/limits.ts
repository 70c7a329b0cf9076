// Hostile files against every reader: each must be refused in words within 2 s and 500 MB.
// Each is read in a process of its own. A pattern as the argument picks cases by name.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { readFrontFile, readScenarioFile, readTasksFile } from '../src/main/exchange/files.ts'
import { importScenario } from '../src/main/exchange/import.ts'
import { LIMITS } from '../src/shared/model/limits.ts'
import { Refusal } from '../src/shared/problem.ts'
import { oldWorkbook, workbookParts, zipped } from '../tests/main/exchange/support.ts'
import { scenarioWith, task } from '../tests/support/scenarios.ts'

const [MOST_SECONDS, MOST_MEGABYTES] = [2, 500]

const READERS = { '.scenario': readScenarioFile, '.front': readFrontFile, '.tasks': readTasksFile }

const fill = (piece, bytes = LIMITS.fileBytes - 4000) => piece.repeat(Math.floor(bytes / piece.length))
const many = (piece, count) => Array(count).fill(piece).join()
const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n))
const scenario = (tasks) => JSON.stringify(scenarioWith({ tasks: ['@'] })).replace('"@"', tasks)
const front = (plans) => `{"format":"wardhive-front","version":1,"date":"2027-01-04","plans":[${plans}]}`
const withDates = (dates) =>
  JSON.stringify(task('a', '08:00', '09:00', 5, { dates: ['@'] })).replace('"@"', dates)
const workbook = (sheet, options) => zipped(workbookParts(sheet, options))
const HEAD = 'Task,Module,Earliest,Latest,Workload,Stops\n'

function lyingBomb() {
  const zip = Buffer.from(zipped({ '_rels/.rels': Buffer.alloc(200 * 2 ** 20) }))
  zip.writeUInt32LE(1000, zip.lastIndexOf('PK\x01\x02') + 24)
  return zip
}

const CASES = {
  'over 50 MB.scenario': () => fill(' ', LIMITS.fileBytes + 1),
  'deep nesting.scenario': () => fill('['),
  '50 MB of zeros.scenario': () => scenario(`${fill('0,')}0`),
  '50 MB of empty objects.scenario': () => scenario(`${fill('{},')}0`),
  'a million empty tasks.scenario': () => scenario(many('{}', 1_400_000)),
  'millions of bad dates.scenario': () => scenario(many(withDates(many('1', 4000)), 1200)),
  'millions of unknown fields.scenario': () =>
    scenario(many(`{${numbered(120, (n) => `"k${n}":0`)}}`, LIMITS.tasks)),
  'one object of 3 million fields.scenario': () => `{${numbered(3_000_000, (n) => `"k${n}":0`)}}`,
  'a 50 MB name.scenario': () => JSON.stringify(scenarioWith({ name: fill('a') })),
  '50 MB cut short.scenario': () => scenario(fill('"aaaaaaaaaaaa",')).slice(0, -3),
  'repeats every minute.scenario': () =>
    scenario(
      numbered(LIMITS.tasks, (n) =>
        JSON.stringify(task(`t${n}`, '00:00', '00:00', 1, { repeat: { everyMinutes: 1, until: '23:59' } })),
      ).join(),
    ),
  'a million empty trips.front': () => front(many(`{"robots":[{"trips":[${many('{}', 10_000)}]}]}`, 140)),
  'millions of bad dates.tasks': () => `[${many(withDates(many('1', 4000)), 1200)}]`,
  '50 MB of empty cells.csv': () => `${HEAD}${fill(',')}x`,
  '50 MB of blank lines.csv': () => `${HEAD}${fill('\n')}x`,
  '50 MB of tiny rows.csv': () => HEAD + fill('a,b,8,9,5\n'),
  '50 MB of quotes.csv': () => HEAD + fill('"'),
  '50 MB of lists.csv': () => HEAD + fill(`a,b,8,9,5,${'a>'.repeat(4000)}\n`),
  'stray quotes.csv': () => HEAD + fill('"a"b,c\n', 3_400_000),
  'too many tasks.csv': () => HEAD + numbered(190_000, (n) => `run ${n},b,8,9,5,place ${n}\n`).join(''),
  'a timetable of a million ticks.csv': () =>
    `Task,Module,Workload,${numbered(50, (n) => `8:${10 + n}`)}\n${numbered(20_000, (n) => `t${n},b,5,${many('x', 50)}\n`).join('')}`,
  'a million times in lists.csv': () =>
    `Task,Module,Workload,Time\n${numbered(20_000, (n) => `t${n},b,5,"${numbered(50, (m) => `8:${10 + m}`)}"\n`).join('')}`,
  'wide rows.csv': () => fill(`${many('task', 250)}\n`),
  'zip bomb.xlsx': () => zipped({ 'xl/one.xml': Buffer.alloc(200 * 2 ** 20) }),
  'zip bomb that lies.xlsx': lyingBomb,
  '50 MB of empty cells.xlsx': () => workbook(`<row>${fill('<c/>')}</row>`),
  '50 MB of tiny rows.xlsx': () => workbook(fill('<row><c><v>1</v></c></row>')),
  'deep nesting.xlsx': () => workbook(fill('<a>')),
  'a far corner.xlsx': () => workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
  'one long text in every cell.xlsx': () =>
    workbook('<row><c t="s"><v>0</v></c></row>'.repeat(100_000), {
      strings: `<si><t>${'a'.repeat(30_000)}</t></si>`,
    }),
  'one tag of 4 million attributes.xlsx': () =>
    workbook(`<c ${numbered(4_000_000, (n) => `a${n}=""`).join(' ')}/>`),
  'names of many folders.xlsx': () =>
    zipped(Object.fromEntries(numbered(300, (n) => [`${n}/${'a/'.repeat(30_000)}a.xml`, '']))),
  'one cell repeated for ever.ods': () =>
    zipped({
      'content.xml':
        '<table><table-row number-rows-repeated="1000000000"><table-cell number-columns-repeated="200"><p>a</p></table-cell></table-row></table>',
    }),
  'as many cells as fit.xls': () => oldWorkbook(numbered(440, () => numbered(250, (n) => n))),
  'alias flood.yaml': () =>
    numbered(30, (n) => `a${n}: &a${n} [${many(n ? `*a${n - 1}` : 'x', 9)}]`).join('\n'),
  'deep nesting.yaml': () => `levels: ${'['.repeat(100_000)}`,
  'millions of values.yaml': () => `levels: [${many('0', 2_000_000)}]`,
  '50 MB.yaml': () => `levels:\n${fill('  a: b\n')}`,
}

function readOne(path) {
  const bytes = readFileSync(path)
  const read = READERS[extname(path)] ?? (() => importScenario({ name: path, bytes }, undefined))
  const [start, cpuStart] = [performance.now(), process.cpuUsage()]
  let outcome = 'accepted'
  try {
    read(bytes)
  } catch (failure) {
    outcome = failure instanceof Refusal ? failure.problems[0].code : `fault: ${failure}`
  }
  const { user, system } = process.cpuUsage(cpuStart)
  const rounded = (seconds) => Number(seconds.toFixed(2))
  return {
    outcome,
    seconds: rounded((performance.now() - start) / 1000),
    'CPU seconds': rounded((user + system) / 1e6),
    MB: Math.round(process.resourceUsage().maxRSS / 1024),
  }
}

/** A new process starts with its parent's peak of memory on its record, so the parent makes no file itself. */
function runAll(wanted = '') {
  const folder = mkdtempSync(join(tmpdir(), 'wardhive-limits-'))
  const child = (...words) =>
    execFileSync(process.execPath, [...process.execArgv, import.meta.filename, ...words], {
      encoding: 'utf8',
    })
  try {
    child('--write', folder, wanted)
    const rows = namesWith(wanted).map((name) => {
      const row = JSON.parse(child('--read', join(folder, name)))
      const met = /^\w+(\.\w+)+$/.test(row.outcome) && row.seconds <= MOST_SECONDS && row.MB <= MOST_MEGABYTES
      if (!met) process.exitCode = 1
      return [name, { ...row, met }]
    })
    console.table(Object.fromEntries(rows))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const namesWith = (wanted) => Object.keys(CASES).filter((name) => new RegExp(wanted).test(name))

const [mode, path, wanted] = process.argv.slice(2)
if (mode === '--read') console.log(JSON.stringify(readOne(path)))
else if (mode === '--write')
  for (const name of namesWith(wanted)) writeFileSync(join(path, name), CASES[name]())
else runAll(mode)
