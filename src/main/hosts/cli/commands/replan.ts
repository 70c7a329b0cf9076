import type { Command } from 'commander'
import { message, say } from '../../../../shared/messages/index.ts'
import { dayOf } from '../../../../shared/timeline/day-of.ts'
import { DAY } from '../../../../shared/model/clock.ts'
import { offeredPlans, sourceOf, type Front, type Plan } from '../../../../shared/model/front.ts'
import { USUAL_SET_UP_MINUTES, type Disruption } from '../../../../shared/operations/disruption.ts'
import { changesOf, noticesOf } from '../../../../shared/operations/notices.ts'
import type { TripPlacement } from '../../../../shared/planning/differences.ts'
import { Refusal, refuse, type Problem } from '../../../../shared/problem.ts'
import { replan } from '../../../services/batch.ts'
import { checkWritable } from '../../files.ts'
import { deliverFront, planCells, planHead } from '../fronts.ts'
import { inFile, planNumbered, readFront, readScenario, readTasks } from '../input.ts'
import { clockTime, outOption, planOption, repeatable, splitPair, wholeNumber } from '../options.ts'
import { counted, print, printTable, type OutputOptions } from '../output.ts'

interface Options extends OutputOptions, Pick<Disruption, 'cancel' | 'late' | 'failed'> {
  plan: number
  at: string
  down?: string[]
  until?: string
  up?: string[]
  add?: string
  done?: string[]
  place?: string
  charge?: Disruption['charges']
  setUpMinutes: number
  keepModules?: boolean
}

function delay(text: string): { task: string; minutes: number } {
  const [task, minutes] = splitPair(text, 'a task and minutes, such as meds=15')
  return { task, minutes: wholeNumber(1, DAY)(minutes) }
}

function reading(text: string): { robot: string; percent: number } {
  const [robot, percent] = splitPair(text, 'a robot and its charge in per cent, such as R2=35')
  return { robot, percent: wholeNumber(0, 100)(percent.replace(/%$/, '')) }
}

/** Runs `work`, and names in each of its problems the file, if any, that `fileOf` gives for it. */
function withFileNames<Result>(fileOf: (problem: Problem) => string | undefined, work: () => Result): Result {
  try {
    return work()
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure
    throw new Refusal(
      failure.problems.flatMap((problem) => {
        const file = fileOf(problem)
        return file === undefined ? problem : inFile(file, [problem])
      }),
    )
  }
}

function cell(at?: TripPlacement): string {
  if (!at) return '-'
  const others = at.trip ? `, with ${counted(at.trip.length - 1, 'other')}` : ''
  return `${at.robot} at ${at.start}${at.drop ? ` to ${at.drop}` : ''}${others}`
}

function printChanges(before: Plan, front: Front): void {
  const plans = offeredPlans(front)
  const index = plans.findIndex((plan) => plan.leastDisruptive)
  const { trips } = changesOf(before, plans[index])
  print(
    `Plan ${index + 1} is the least disruptive, with ${counted(trips.length, 'change')}${trips.length ? ':' : '.'}`,
  )
  if (trips.length === 0) return
  printTable(
    ['Task', 'From', 'To'],
    trips.map(({ task, from, to }) => [task, cell(from), cell(to)]),
  )
}

function printRepairs({ plans }: Front): void {
  printTable(
    ['Plan', ...planHead(plans), 'Other trips moved'],
    plans.map((plan, index) => [index + 1, ...planCells(plan), plan.moved ?? 0]),
  )
}

async function run(scenarioPath: string, frontPath: string, options: Options): Promise<void> {
  const { at, down, until, up, add, cancel, late, failed, done, place } = options
  if (until !== undefined && !down) refuse(message('replan.untilAlone'), { place: '--until' })
  if (place !== undefined && down?.length !== 1) refuse(message('replan.placeAlone'), { place: '--place' })
  const scenario = await readScenario(scenarioPath)
  const running = await readFront(frontPath)
  const plan = planNumbered(running, options.plan)
  const disruption = {
    down: down?.map((robot) => ({ robot, until, place })),
    restored: up,
    add: add === undefined ? [] : await readTasks(add),
    cancel,
    late,
    failed,
    charges: options.charge,
    setUpMinutes: options.keepModules ? undefined : options.setUpMinutes,
  }
  await checkWritable(options.out, [scenarioPath, frontPath, add])

  const source = sourceOf(scenario, running)
  const fileOf = ({ path, code }: Problem) =>
    path?.[0] === 'tasks' ? add : path || code.startsWith('rule.') ? frontPath : undefined
  const front = withFileNames(fileOf, () => replan({ source, plan, at, done }, disruption))
  if (!options.json) {
    const day = dayOf({ ...source, amendments: front.amendments })
    const { setUp, cautions } = noticesOf(day, running.amendments, front.amendments)
    for (const notice of [...setUp, ...cautions]) print(say(notice))
    printChanges(plan, front)
  }
  await deliverFront(front, options, printRepairs)
}

export function define(command: Command): void {
  command
    .description('repair a plan in mid-day, moving as few tasks as possible')
    .argument('<scenario>', 'the scenario file')
    .argument('<front>', 'the front file of the running plan, from solve or an earlier replan')
    .addOption(planOption())
    .requiredOption('--at <HH:MM>', 'the time now: trips that left before it stay as they are', clockTime)
    .addOption(repeatable('--down <robot>', 'a robot that has broken down'))
    .option('--until <HH:MM>', 'when the --down robots work again (default: not today)', clockTime)
    .addOption(repeatable('--up <robot>', 'a robot that was down and works again'))
    .option('--add <file>', 'a JSON list of tasks to add, written as in a scenario')
    .addOption(repeatable('--cancel <task>', 'a task, or one repeat of it, that is no longer needed'))
    .addOption(repeatable('--late <task=minutes>', 'a trip that has left and takes this much longer', delay))
    .addOption(
      repeatable('--failed <task>', 'a trip that came to nothing, so that its task is planned again'),
    )
    .addOption(repeatable('--done <task>', 'a task that was finished before its robot broke down'))
    .option('--place <location>', 'where the --down robot has stopped (default: where the plan has it)')
    .addOption(repeatable('--charge <robot=percent>', "a battery's real charge now", reading))
    .option(
      '--set-up-minutes <n>',
      'how long mounting a module takes',
      wholeNumber(1, DAY),
      USUAL_SET_UP_MINUTES,
    )
    .option('--keep-modules', 'never propose mounting a module, even to save a task')
    .addOption(outOption('write the repaired plans to this front file'))
    .action(run)
}
