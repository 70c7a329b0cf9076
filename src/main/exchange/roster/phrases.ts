// Rosters say when and where in words, and anywhere: “Mon–Fri 08:00”, “q4h”, “Linen to Ward 5 (20 min)”.
// This finds which part of a text speaks of which field. The fields' own columns then read those parts.
import { attempt, type CellContext } from '../../../shared/cells/codec.ts'
import { Directory } from '../../../shared/cells/directory.ts'
import { references } from '../../../shared/cells/references.ts'
import { tidy } from '../../../shared/cells/text.ts'

export interface Phrase {
  /** By field, the part of the text that speaks of it. */
  facts: Record<string, string>
  /** What is left over, which may be a task's name. */
  rest: string
  /** Whether nothing that matters is left over. */
  isWhole: boolean
}

const raw = String.raw
const NUMERAL = raw`(?:\d{1,3}|(?<!星期|礼拜)[一二两三四五六七八九十]{1,3})`

const HALF_DAY = raw` ?[ap]\.?m\b\.?`
const CLOCK = raw`(?<![\d.:]|(?:room|bed|ext|ward)\.? )(?:次日)?(?:(?:[上中下]午|[早晚]上?|凌晨|傍晚|夜[里间]) ?)?(?:\d\d?[:.h]\d\d(?::00)?(?!\d)(?:${HALF_DAY})?|\d\d?${HALF_DAY}|(?<!周)${NUMERAL}[点时](?:半|整|${NUMERAL}分?)?|(?!20[23]5)(?:[01]\d|2[0-3])[0-5][05](?!\d)|\b(?:12 ?)?(?:noon|midday|midnight)\b)(?: ?(?:hrs\b|\(?\+1\)?|\(?next day\)?))?`
const TIME_RANGE = raw`(?:${CLOCK} ?(?:-|to|until|till|至|到) ?|\b\d\d?-(?=\d\d?(?:(?::\d\d)?${HALF_DAY}|点)))${CLOCK}`

/** The words around a time that make it one end of a window. 前台 and 后勤 are places. */
const WORD_ENDS = raw`(?![^\s,;、()])`
export const NO_LATER = {
  before: raw`\b(?:by|(?<!not )before|not? later than) |不[晚迟]于|最[晚迟]`,
  after: raw` (?:at the )?latest|[之以]前(?:送达|送到|完成)?|前(?:送达|送到|完成|${WORD_ENDS})`,
}
export const NO_EARLIER = {
  before: raw`\b(?:(?:any ?time )?after|from|not before|not? earlier than) |不早于|最早|从`,
  after: raw` onwards?| or later|[之以]后|[后起]${WORD_ENDS}`,
}
const OPEN_TIME = raw`(?:${NO_LATER.before}|${NO_EARLIER.before})?${CLOCK}(?:${NO_LATER.after}|${NO_EARLIER.after})?`

const ENGLISH_DAY = raw`\b(?:(?:mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:days?)?|week ?(?:day|end)s?|work(?:ing)? ?days?|every ?day|daily|nightly|m-f|mwf)\b\.?`
const CHINESE_DAY = raw`每?(?:周|週|星期|礼拜)[一二三四五六日天](?:[、,至到和及-]?[一二三四五六日天](?![点时十次]))*|工作日|周末|双休日?|每[天日]`
const DAY = raw`(?:${ENGLISH_DAY}|${CHINESE_DAY})`
const DAYS = raw`${DAY}(?: ?(?:[,、/&+至到和及-]|and|to|through)? ?${DAY})*`

const MONTH = raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|(?:octo?|nov|dec)(?:em)?(?:ber)?)\b\.?`
export const MONTH_OF_YEAR = new RegExp(raw`(\d{4}年\d\d?月)|\b(${MONTH} \d{4})`, 'i')
const DATE = raw`(?:\d{4}[-/.年]\d\d?[-/.月]\d\d?[日号]?|\b\d\d?[-/.]\d\d?[-/.]\d{4}|\b\d\d?\/\d\d?(?:\/\d\d)?(?![\d:/])|\d\d?月\d\d?[日号]|\b\d\d?(?:st|nd|rd|th)?[ -]${MONTH}(?:[ -]\d{4})?|\b${MONTH} \d\d?(?![\d:])(?:st|nd|rd|th)?(?:,? \d{4})?)`
const NOT_ON = raw`(?:\b(?:except|excluding|excl\.?|but not|not|no|cancell?ed)(?: on| at)? |除了?|不含)`
const IS_OFF = '(?:除外|不送|不做|不执行|暂停|休息)'
const LENGTH = raw`(?:half an|\ban(?= hour)|\d+(?:\.\d+)?|${NUMERAL}|半) ?(?:个?小时|分钟|(?:hours?|hrs?|h)(?: ?\d+ ?min\w*)?\b|(?:minutes?|mins?|m)\b)`
const NTH = raw`(?:first|second|third|fourth|last|[1-4](?:st|nd|rd|th))`
/** Less often than weekly, or on days that no weekday names. */
const SELDOM = [
  raw`\b(?:(?:once |twice )?(?:a |per |every |each )(?:fortnight|month|quarter|year)|(?:bi-?)?monthly|fortnightly|quarterly|annually|yearly)\b`,
  raw`\b(?:(?:bi|[2-9]|two)[ -]?weekly|every (?:[2-9]|\d\d|two|three|four) (?:day|week|month)s|q[2-9][dw]|qod|(?:odd|even) weeks|week [a-d1-4](?![:.]\d))\b`,
  raw`\b(?:every (?:other|second|2nd|third|3rd)|alternat(?:e|ing)|alt\.?) (?:(?:day|week|month)s?\b|(?=${ENGLISH_DAY}))`,
  raw`\b${NTH}(?: (?:and|&) ${NTH})? (?=(?:mon|tue|wed|thu|fri|sat|sun)(?:s|rs?|\w*day)?\b)|\b(?:${NTH} )?of (?:the |each |every )?month\b`,
  raw`(?:[隔单双](?=周[一二三四五六日](?!次))|每?隔一?[周日天]|[单双]周|每(?:[2-9两二三四]|\d\d)个?[周天月]|每个?(?:半?月|季度|年)(?:第.个|最后一个)?)(?:${NUMERAL}次)?`,
  raw`^(?:(?:bank|public) holidays?|(?:法定)?节假日)$`,
].join('|')

/** In the order of looking: what one finds, the later ones do not see. A group, if any, is the part to keep. */
const PATTERNS = Object.entries({
  seldom: SELDOM,
  skipDates: raw`${NOT_ON}(${DATE}(?:[,、] ?${DATE})*)外?|(${DATE})${IS_OFF}`,
  dates: DATE,
  timesADay: raw`\b(?:[bqt]\.?i\.?d|bd|tds|qds|q\.?d|od|(?:once|twice|(?:three|four|\d+) ?(?:times|x)|x\d+)(?: ?(?:a |per |\/)day| daily))\b|(?:每|[一1])[天日] ?${NUMERAL} ?次|${NUMERAL} ?次\/[天日]`,
  timesAWeek: raw`\b(?:(?:once|twice|(?:three|four|\d+) ?(?:times|x))(?: ?(?:a |per |\/)?week| weekly)|(?<!-)weekly|every week|qw|biw|tiw)\b|(?:每|一)周 ?${NUMERAL} ?次|${NUMERAL} ?次\/周|每周(?![一二三四五六日天末])`,
  everyMinutes: raw`(?:\bevery |\bq|每隔? ?|间隔)(?:${LENGTH}|half (?:an )?hour|hour\b|小时)(?:[一1]次)?|${LENGTH}[一1/]次|\b(?:(?:\d+|half)[ -]?)?(?:hourly|hrly)\b`,
  earliest: raw`(?<!(?:until|till|to|至|到) ?[^\s,]{0,3})(?:(?:\bfrom |从)?(${TIME_RANGE})|${OPEN_TIME})`,
  until: raw`(?:\b(?:until|till|to) |直?[至到] ?)(${CLOCK})`,
  workload: raw`(?:\b\d+ ?(?:-|to|至|到) ?)?${LENGTH}`,
  exceptDays: raw`${NOT_ON}(${DAYS})以?外?|(${DAY})${IS_OFF}`,
  days: DAYS,
  stopped: raw`\b(?:cancell?ed|suspended|discontinued|on hold|paused|inactive|stopped|not running|do not run|prn|ad hoc|(?:as|when|if) (?:needed|required)|on (?:request|demand))\b|已?(?:停用|取消|暂停|作废|停止)|必要时|按需`,
}).map(([field, source]) => ({ field, pattern: new RegExp(source, 'gi') }))

const PART_OF_DAY =
  /^(?:[ap]\.?m\.?|(?:morning|afternoon|evening|(?:over)?night)s?|day shift|[上中下]午|[早晚]上|[夜晚]间|[早白晚夜]班|[大小]夜班?|[早中晚夜])$/i
/** Words that add nothing to a title or a heading: “Saturday runs only” says what “Saturday” does. */
const FILLER =
  /\b(?:at|on|from|starting|between|only|and|every|each|for|the|runs?|rounds?|roster|rota|schedule|timetable|tasks?|jobs?|robots?|service|shift)\b|机器人|排班表?|任务表?|时间表|安排|计划|执行|开始|各[一1]次|[仅限从起和及表]|类$/gi
const LOOSE_ENDS =
  /^(?:[\s\p{P}]|(?:at|on|from|to|for) )+|(?:[\s,;:@、.-]| (?:at|on|from|to|for)|送?[到至])+$/giu
const WARD = /^(?:(?:ward|unit|theatre) ?\w{1,4}|.{0,6}(?:病区|病房)\d*)$/i
const NUMBERING = /^(?:\d[.)] |[\d一二三四五六七]、)(?=\D)/
const DECORATED = /^[*=#]{1,9}([^*=#]+)[*=#]{1,9}$/
const ROUTE_MARK = / (?:to|then|and) |[→>到至往、/&+和-]/i
const LONGEST = 300

const withoutFiller = (text: string): string => text.replace(FILLER, ' ').replace(LOOSE_ENDS, '')
const route = references('locations')

/** The field and text for one place or a route of several, if the map has them all. */
function placesIn(text: string, context: CellContext): [string, string] | undefined {
  if (context.locations.find(text).length) return ['place', text]
  if (context.locations.isEmpty || !ROUTE_MARK.test(text)) return undefined
  const stops = attempt(() => route.read(text, context)).value ?? []
  if (stops.length === 0 || stops.some((id) => context.locations.find(id).length === 0)) return undefined
  return [stops.length > 1 ? 'stops' : 'place', text]
}

function thingIn(text: string, context: CellContext): [string, string] | undefined {
  if (text === '') return undefined
  if (PART_OF_DAY.test(text)) return ['partOfDay', text]
  if (context.robots.find(text).length) return ['robot', text]
  return placesIn(text, context) ?? (WARD.test(text) && !/[送到至]/.test(text) ? ['place', text] : undefined)
}

/** “Linen to Ward 5” ends with its place, and “5病区送药” begins with it. */
function placeBeside(
  text: string,
  context: CellContext,
): { place: [string, string]; name: string } | undefined {
  for (const { index } of text.slice(0, 60).matchAll(/ |(?<=\p{Script=Han})/gu)) {
    const [before, after] = [text.slice(0, index), text.slice(index).trim()]
    const [ending, beginning] = [after, /\p{Script=Han}$/u.test(before) ? before : ''].map((part) =>
      part ? placesIn(part, context) : undefined,
    )
    if (ending) return { place: ending, name: before }
    if (beginning) return { place: beginning, name: after }
  }
  return undefined
}

export const clausesOf = (text: string): string[] =>
  text.split(/[,;，；、()（）\n]/).filter((part) => tidy(part))

const DAY_OR_TIME = new RegExp(`(${DAY})|${CLOCK}`, 'gi')

/** “Mon 08:00, Wed 09:00” and “08:00 (Sat 10:00)” give different times to different days, which one phrase cannot hold. */
function pairsDaysWithTimes(text: string): boolean {
  const order = [...text.normalize('NFKC').matchAll(DAY_OR_TIME)].map(([, day]) => (day ? 'D' : 'T'))
  return /TD+T|DT+D/.test(order.join(''))
}

/** Looking for the parts alone would take a span of dates for its two ends, and “from Monday” for Mondays. */
const MORE_THAN_ITS_PARTS = new RegExp(
  [
    raw`${DATE} ?(?:[-~–至到]|to) ?${DATE}`,
    raw`(?:from|starting|从) ?(?:${DATE}|${DAY}(?! ?(?:to|[-–至到])))|(?:${DATE}|${DAY})(?:起|开始)`,
    raw`${CLOCK} ?[-–] ?${CLOCK} ?[-–] ?${CLOCK}`,
    // 早晚8点 is two times.
    '早中?晚',
    // A star or a question mark points to something that is said elsewhere.
    '[*?†]',
  ].join('|'),
  'i',
)

function parse(written: string, context: CellContext): Phrase {
  const facts: Phrase['facts'] = {}
  const keep = (field: string, text: string) =>
    (facts[field] = facts[field] ? `${facts[field]}, ${text}` : text)
  let left = tidy(written.normalize('NFKC')).replace(/[‐-―−〜~]/g, '-')
  // A place may well be called “Room 1.10”.
  for (const { field, pattern } of context.locations.find(left).length ? [] : PATTERNS)
    left = left.replace(pattern, (whole, ...groups: unknown[]) => {
      keep(field, groups.slice(0, -2).find((group) => typeof group === 'string') ?? whole)
      return '\n'
    })
  if (facts.exceptDays) facts.days = `${facts.days ?? 'daily'} except ${facts.exceptDays}`
  delete facts.exceptDays

  let isWhole = !MORE_THAN_ITS_PARTS.test(written.normalize('NFKC')) && !pairsDaysWithTimes(written)
  const names = left.split(/[,;:()[\]【】@\n]| - /).flatMap((part) => {
    const [text, core] = [part.replace(LOOSE_ENDS, ''), withoutFiller(part)]
    const thing = thingIn(text, context) ?? (core === text ? undefined : thingIn(core, context))
    if (thing) keep(...thing)
    if (thing || text === '') return []
    if (context.modules.find(core).length) keep('module', core)
    else if (core !== '') isWhole = false
    const beside = placeBeside(text, context)
    if (beside) keep(...beside.place)
    return core === '' ? [] : (beside?.name.replace(LOOSE_ENDS, '') ?? text)
  })
  return { facts, rest: names.join(', '), isWhole: isWhole && Object.keys(facts).length > 0 }
}

const parsed = new WeakMap<CellContext, Map<string, Phrase>>()

export function readPhrase(text: string, context: CellContext): Phrase {
  if (text.length > LONGEST) return { facts: {}, rest: text, isWhole: false }
  const known = parsed.get(context) ?? new Map<string, Phrase>()
  const phrase = known.get(text) ?? parse(text, context)
  parsed.set(context, known.set(text, phrase))
  return phrase
}

/** Before there is a map, these are still known for places where they head a column, a group of rows or a sheet. */
const USUAL_PLACES = new Directory(
  'Pharmacy|Lab|Laboratory|Pathology|Radiology|X-ray|Theatres|ICU|ITU|HDU|A&E|Emergency|Outpatients|Maternity|Reception|Kitchen|Stores|药房|检验科|放射科|手术室|急诊|急诊科|门诊|供应室|护士站|库房'
    .split('|')
    .map((id) => ({ id })),
)
const labelContexts = new WeakMap<CellContext, CellContext>()

function forLabels(context: CellContext): CellContext {
  if (!context.locations.isEmpty) return context
  const own = labelContexts.get(context) ?? { ...context, locations: USUAL_PLACES }
  labelContexts.set(context, own)
  return own
}

/** What a header, a heading or a sheet's name says of all that stands under it. “Mon 4 Jan”, with no year, is Monday. */
export function readLabel(text: string, context: CellContext): Phrase['facts'] | undefined {
  const { facts, isWhole } = readPhrase(
    text.replace(NUMBERING, '').replace(DECORATED, '$1'),
    forLabels(context),
  )
  if (!isWhole) return undefined
  const { dates, ...weekly } = facts
  return facts.days && !/\d{4}/.test(dates ?? '') ? weekly : facts
}

const SCHEDULE_WORDS =
  /\b(only|except|alternate|every|holidays?|before|after|until|via|monthly|fortnight\w*|bi-?weekly|twice|week [a-d\d]|odd|even|moved|cancel\w*|skip|no longer|term|summer|winter|january|february|march|april|june|july|august|september|october|november|december)\b|[仅除隔每]|节假日|[之以饭餐][前后]|途经|改[为到至]|[单双]周|第.周|[冬夏]季|\d月/i

const ANY_FACT = new RegExp(PATTERNS.map(({ pattern }) => pattern.source).join('|'), 'i')

/** Far quicker than reading the phrase, which counts where every cell of a long column is tried. */
export const mentionsTime = (text: string): boolean =>
  SCHEDULE_WORDS.test(text) || ANY_FACT.test(text.slice(0, LONGEST).normalize('NFKC'))

/** Whether a text may change when or where a task runs, understood or not. */
export const mentionsSchedule = (text: string, context: CellContext): boolean =>
  mentionsTime(text) || ['place', 'stops'].some((field) => field in readPhrase(text, context).facts)
