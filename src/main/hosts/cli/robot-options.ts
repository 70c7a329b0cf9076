// The names by which the robots know themselves and their work, as `export` and `link` take them.
import { Option, type Command } from 'commander'
import {
  handOverSettings,
  isManufacturer,
  isSerialNumber,
  STEP_ACTIONS,
  VDA_VERSIONS,
  type HandOverSettings,
  type VdaVersion,
} from '../../../shared/hand-over/settings.ts'
import { message } from '../../../shared/messages/index.ts'
import { idSchema, type Scenario } from '../../../shared/model/scenario.ts'
import { refuse } from '../../../shared/problem.ts'
import { expect, repeatable, splitPair } from './options.ts'

export type Pairs = [string, string][]

export interface RobotOptions {
  fleet?: string
  manufacturer?: string
  vdaVersion?: VdaVersion
  serial?: Pairs
  action?: Pairs
}

export const isName = (text: string): boolean => idSchema.safeParse(text).success

export const nameThat =
  (holds: (text: string) => boolean, wanted: string) =>
  (text: string): string => {
    expect(isName(text) && holds(text), wanted)
    return text
  }

export const pair =
  (holds: (text: string) => boolean, wanted: string) =>
  (text: string): Pairs[number] => {
    const [id, value] = splitPair(text, wanted)
    return [id, nameThat(holds, wanted)(value)]
  }

export const side = (pairs: Pairs, at: 0 | 1): string[] => pairs.map((pair) => pair[at])

export function checkIds(
  ids: string[],
  known: { id: string }[],
  code: 'scenario.unknownRobot' | 'scenario.unknownModule' | 'scenario.unknownLocation',
  place: string,
): void {
  for (const id of ids) if (!known.some((thing) => thing.id === id)) refuse(message(code, { id }), { place })
}

export function robotSettings(scenario: Scenario, options: RobotOptions): HandOverSettings {
  const { fleet, manufacturer, vdaVersion, serial = [], action = [] } = options
  checkIds(side(serial, 0), scenario.robots, 'scenario.unknownRobot', '--serial')
  const actors = [...scenario.modules, ...Object.values(STEP_ACTIONS).map((id) => ({ id }))]
  checkIds(side(action, 0), actors, 'scenario.unknownModule', '--action')
  return handOverSettings({ fleet, manufacturer, vdaVersion, serialNumbers: serial, actions: action })
}

export function addRobotOptions(command: Command): Command {
  const defaults = handOverSettings()
  return command
    .option(
      '--manufacturer <name>',
      `in VDA 5050 orders and topics (default: ${defaults.manufacturer})`,
      nameThat(isManufacturer, 'a name without / $ + or #'),
    )
    .addOption(
      new Option('--vda-version <version>', `of VDA 5050; by default ${defaults.vdaVersion}`).choices(
        VDA_VERSIONS,
      ),
    )
    .addOption(
      repeatable(
        '--serial <robot=serial>',
        "a robot's VDA 5050 serial number or Open-RMF name; by default its id",
        pair(isSerialNumber, 'ROBOT=SERIAL, with only A-Z a-z 0-9 _ . : - in the serial'),
      ),
    )
    .addOption(
      repeatable(
        '--action <module=name>',
        "the robots' name for a module's action, or for pick, drop or wait",
        pair(isName, 'MODULE=NAME, such as cleaning=clean'),
      ),
    )
}
