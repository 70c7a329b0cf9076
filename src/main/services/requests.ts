// Nothing that a page sends is trusted: its size, its name and its argument are all checked here.
import { requests, type RequestName } from '../../shared/api.ts'
import { MAX_REQUEST_LENGTH } from '../../shared/api/contract.ts'
import { requestTooLarge } from '../../shared/bridge.ts'
import { message } from '../../shared/messages/index.ts'
import { isRecord, overlongList, quote, shapeProblems } from '../../shared/model/shape-problems.ts'
import { Refusal, refuse } from '../../shared/problem.ts'
import type { z } from '../../shared/zod.ts'
import { parseJson } from '../exchange/json.ts'

export interface CheckedRequest {
  name: RequestName
  argument: unknown
}

const isRequestName = (name: unknown): name is RequestName =>
  typeof name === 'string' && Object.hasOwn(requests, name)

export function checkRequest(name: unknown, argument: unknown): CheckedRequest {
  if (!isRequestName(name)) refuse(message('store.unknownRequest', { name: quote(name) }))
  const schema: z.ZodType = requests[name].argument
  const overlong = overlongList(schema, argument)
  if (overlong) throw new Refusal([overlong])
  const parsed = schema.safeParse(argument)
  if (!parsed.success) throw new Refusal(shapeProblems(schema, argument, parsed.error))
  return { name, argument: parsed.data }
}

export function readRequest(text: string): CheckedRequest {
  if (text.length > MAX_REQUEST_LENGTH) refuse(requestTooLarge())
  const parsed = parseJson(text)
  const { name, argument } = isRecord(parsed) ? parsed : { name: undefined, argument: undefined }
  return checkRequest(name, argument)
}
