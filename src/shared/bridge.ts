// What a page needs from its host. Both hosts carry the same JSON text, so what passes on one passes on the other.
import { message, type Message } from './messages/index.ts'
import { LIMITS } from './model/limits.ts'

const MEGABYTE = 1024 * 1024

/** Room for the largest file as base64, beside the scenario that it is imported into. */
export const REQUEST_BYTES = 2 * LIMITS.fileBytes

export const fileTooLarge = (): Message =>
  message('host.fileTooLarge', { megabytes: LIMITS.fileBytes / MEGABYTE })

export const requestTooLarge = (): Message =>
  message('host.requestTooLarge', { megabytes: REQUEST_BYTES / MEGABYTE })
