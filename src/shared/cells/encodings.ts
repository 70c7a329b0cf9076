/** GB 18030 includes GBK and GB 2312. Windows-1250 and Big5 are never guessed, only chosen. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'gb18030',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'big5',
  'shift_jis',
] as const

export type Encoding = (typeof ENCODINGS)[number]
