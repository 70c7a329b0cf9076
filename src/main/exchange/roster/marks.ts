import { fold } from '../../../shared/cells/text.ts'

/** The ü and û are how a tick and a cross in the Wingdings font are stored. */
const MARKS = [
  ['tick', /^([✓✔√☑✅ü]|v)\ufe0f?$/u],
  ['cross', /^[x×✗✘✕❌☒û]\ufe0f?$/u],
  ['yes', /^(y|yes|true|1|on|active|enabled|ok|[●○◯•■★*+△▲]|是|有|对|启用|正常|执行中?)$/],
  ['no', /^(n|no|false|0|off|none|closed|disabled|n\/a|[-/\\.☐□]+|否|无|不|休息?|停)$/],
] as const

/** A cross means yes by itself, and no among ticks. */
export const markOf = (text: string) => MARKS.find(([, pattern]) => pattern.test(fold(text)))?.[0]
