/** Each is written by the file of its name in main/exchange/hand-over/formats. */
export const FORMATS = {
  html: { audience: 'people', extension: 'html' },
  xlsx: { audience: 'people', extension: 'xlsx' },
  csv: { audience: 'people', extension: 'csv' },
  ics: { audience: 'people', extension: 'ics' },
  rmf: { audience: 'robots', extension: 'rmf.json' },
  vda5050: { audience: 'robots', extension: 'vda5050.json' },
} as const

export type HandOverFormat = keyof typeof FORMATS

export const HAND_OVER_FORMATS = Object.keys(FORMATS) as HandOverFormat[]
