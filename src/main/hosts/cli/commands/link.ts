import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Option, type Command } from 'commander'
import { minBy, required } from '../../../../shared/collections.ts'
import { tasksOf, type OrderRecord } from '../../../../shared/link/records.ts'
import { isTopicPrefix, type FleetSettings } from '../../../../shared/link/settings.ts'
import { MINUTE } from '../../../../shared/hand-over/timetable.ts'
import { message, say } from '../../../../shared/messages/index.ts'
import { DAY, type Instant } from '../../../../shared/model/clock.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { robotLabel } from '../../../../shared/operations/notices.ts'
import { Refusal, refuse } from '../../../../shared/problem.ts'
import {
  addressOf,
  credentialsInEnvironment,
  digest,
  JournalFile,
  missionsOf,
  prepareHandOver,
  runUnattended,
  type HandOver,
  type TripOutcome,
} from '../../../services/link-batch.ts'
import { defaultDataFolder } from '../../data-folder.ts'
import { readBytes } from '../../files.ts'
import { planNumbered, readFront, readScenario } from '../input.ts'
import { clockTime, planOption, positiveNumber } from '../options.ts'
import { counted, EXIT, note, noteProblems, print, printJson, printTable } from '../output.ts'
import { interruption } from '../progress.ts'
import { addRobotOptions, isName, nameThat, robotSettings, type RobotOptions } from '../robot-options.ts'

interface Options extends RobotOptions {
  plan: number
  broker: string
  ca?: string
  topicPrefix?: string
  liftAction?: string
  setFloor: boolean
  from?: string
  speedUp?: number
  sendOverdue?: boolean
  journal?: string
  json?: boolean
}

const STATES: Record<TripOutcome['state'], string> = {
  done: 'done',
  failed: 'failed',
  unknown: 'not known',
  running: 'under way',
  notSent: 'not sent',
}

async function fleetSettings(options: Options): Promise<FleetSettings> {
  const { broker: address, ca, topicPrefix = '', liftAction = '', setFloor: setsFloor } = options
  const certificate = ca === undefined ? '' : Buffer.from(await readBytes(ca)).toString()
  return { protocol: 'vda5050', address, certificate, topicPrefix, liftAction, setsFloor }
}

function rehearsalOf({ day, clock, trips }: HandOver, { from, speedUp }: Options) {
  if (from === undefined && speedUp === undefined) {
    if (clock.at(DAY).instant < Date.now()) refuse(message('link.dayOver', { date: day.date }))
    return undefined
  }
  const first = trips[0]?.leaves ?? clock.at(0).instant
  if (from === undefined) return { from: first, speedUp: speedUp ?? 1 }
  // A time before `dayStart` is either just before the planning day or in its last hours.
  const minute = day.clock.minute(from)
  const readings = day.clock.origin + minute < DAY ? [minute] : [minute - DAY, minute]
  const instants = readings.map((reading) => clock.at(reading).instant)
  return { from: required(minBy(instants, (instant) => Math.abs(instant - first))), speedUp: speedUp ?? 1 }
}

/** A service's account may have no folder of its own. */
function usualJournal(name: string): JournalFile {
  try {
    return new JournalFile(join(defaultDataFolder(), 'link', name))
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown
    const journal = new JournalFile(join(tmpdir(), `wardhive-link-${name}`))
    note(`warning: The data folder cannot be written, so the journal is ${journal.path}.`)
    return journal
  }
}

const taskLabels = (day: Day, ids: string[]): string =>
  ids.map((id) => day.jobById.get(id)?.label ?? id).join(', ')

function noteRecord({ clock, day }: HandOver, { robot, steps, state, reason, ...times }: OrderRecord): void {
  const at = times.endedAt ?? times.sentAt
  if (at === undefined || state === 'running' || state === 'waiting') return
  const tasks = taskLabels(day, tasksOf(steps)) || 'back to its dock'
  const why = reason ? `. ${say(reason)}` : ''
  note(`${clock.time(at)} ${robotLabel(day, robot)} ${state}: ${tasks}${why}`)
}

function report({ clock, day }: HandOver, outcomes: TripOutcome[], json?: boolean): void {
  const time = (instant?: Instant) => (instant === undefined ? null : clock.time(instant))
  const trips = outcomes.map(({ id, robot, tasks, state, leaves, returns, startedAt, endedAt, reason }) => ({
    id,
    robot,
    tasks,
    state,
    leaves: clock.time(leaves),
    left: time(startedAt),
    ended: time(endedAt),
    lateMinutes: state === 'done' && endedAt ? Math.max(0, Math.floor((endedAt - returns) / MINUTE)) : null,
    reason: reason ? say(reason) : null,
  }))
  const undone = trips.filter(({ state }) => state !== 'done')
  if (undone.length > 0) process.exitCode = EXIT.failed
  const done = trips.length - undone.length
  if (json) return printJson({ ok: undone.length === 0, date: day.date, done, trips })
  const late = trips.filter(({ lateMinutes }) => lateMinutes).length
  print(`${done} of ${counted(trips.length, 'trip')} done${late ? `, ${late} of them back late` : ''}.`)
  if (undone.length === 0) return
  printTable(
    ['Robot', 'Leaves', 'Tasks', 'State'],
    undone.map(({ robot, leaves, tasks, state }) => [
      robotLabel(day, robot),
      leaves,
      taskLabels(day, tasks),
      STATES[state],
    ]),
  )
  for (const [reason, own] of Map.groupBy(undone, ({ reason }) => reason))
    if (reason) print(`${counted(own.length, 'trip')}: ${reason}`)
}

async function run(scenarioPath: string, frontPath: string, options: Options): Promise<void> {
  const settings = await fleetSettings(options)
  const address = addressOf(settings)
  const scenario = await readScenario(scenarioPath)
  const names = robotSettings(scenario, options)
  const front = await readFront(frontPath)
  const { date, amendments } = front
  const plan = planNumbered(front, options.plan)
  const handOver = prepareHandOver({ scenario, date, amendments, plan, identity: scenario.name ?? '' })
  noteProblems([...missionsOf(handOver).warnings, ...handOver.warnings])
  const rehearsal = rehearsalOf(handOver, options)
  const fleet = digest([address.href, names.manufacturer, names.serialNumbers, scenario.name, !rehearsal])
  const journal = options.journal ? new JournalFile(options.journal) : usualJournal(`${date}-${fleet}.jsonl`)
  note(
    `Sending ${counted(handOver.trips.length, 'trip')} of ${date} through ${address.host}. Ctrl-C stops sending.`,
  )
  note('WardHive does not steer: the robots must avoid obstacles and each other, and work lifts and doors.')
  if (journal.all.length > 0) note(`Going on from the journal of an earlier run, ${journal.path}.`)
  const outcomes = await runUnattended({
    handOver,
    access: {
      settings,
      names,
      credentials: credentialsInEnvironment(),
      robots: scenario.robots.map(({ id }) => id),
    },
    journal,
    rehearsal,
    sendOverdue: options.sendOverdue ?? false,
    signal: interruption(),
    onRecord: (record) => noteRecord(handOver, record),
    warn: (text) => note(`warning: ${text}`),
  })
  report(handOver, outcomes, options.json)
}

export function define(command: Command): void {
  command
    .description('run one plan on VDA 5050 robots, until its trips have ended')
    .argument('<scenario>', 'a scenario file')
    .argument('<front>', 'a front file made for it')
    .addOption(planOption())
    .requiredOption('--broker <url>', 'the MQTT broker, such as mqtts://fleet.example:8883')
    .option('--ca <file>', "the certificate of the hospital's own authority, as PEM")
    .option('--send-overdue', 'also send the trips whose windows have closed when it starts')
    .option('--journal <file>', 'where to record what is sent (default: in the data folder)')
    .optionsGroup('For a rehearsal:')
    .addOption(new Option('--from <HH:MM>', "start the clock here, on the front's date").argParser(clockTime))
    .option('--speed-up <n>', 'run the clock this many times as fast', positiveNumber(100_000))
    .optionsGroup('For robots:')
  addRobotOptions(command)
    .option(
      '--topic-prefix <prefix>',
      'before the manufacturer in topics (default: uagv/v2 or vda5050/v3)',
      nameThat(isTopicPrefix, 'topic levels without + or #'),
    )
    .option(
      '--lift-action <name>',
      'an action that calls the lift, before each change of floor',
      nameThat(isName, 'a name'),
    )
    .option('--no-set-floor', 'do not tell a robot its new floor after a lift')
    .optionsGroup('Options:')
    .addHelpText(
      'after',
      '\nThe broker’s credentials are read from WARDHIVE_LINK_USER and WARDHIVE_LINK_PASSWORD.',
    )
    .action(run)
}
