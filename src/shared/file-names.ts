const MOST_CHARACTERS = 60

/** A name that every system takes as one file in the chosen folder, whatever the title holds. */
export function safeFileName(title: string, extension: string): string {
  const cleaned = title.toWellFormed().replace(/[\p{Cc}\p{Cf}<>:"/\\|?*\s]+/gu, ' ')
  const stem = Array.from(cleaned)
    .slice(0, MOST_CHARACTERS)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i.test(stem)
  return `${isDevice ? '_' : ''}${stem || 'wardhive'}.${extension}`
}
