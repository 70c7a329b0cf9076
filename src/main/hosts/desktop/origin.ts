// Who counts as our own page. These decisions know nothing of Electron.
export const SCHEME = 'app'
export const PAGE_URL = `${SCHEME}://bundle/`

/** Origins cannot be compared: for a scheme of our own, Node gives "null" for them all. */
export function isSameSite(url: string, own: string): boolean {
  const [given, wanted] = [URL.parse(url), new URL(own)]
  return given?.protocol === wanted.protocol && given.host === wanted.host
}

/** The console itself, on any of its screens. */
export const isOwnPage = (url: string, own: string): boolean =>
  isSameSite(url, own) && new URL(url).pathname === '/'

/** Whether a request is answered without the network. */
export const staysInApp = (url: string, own: string): boolean =>
  [`${SCHEME}:`, 'data:', 'blob:', 'devtools:'].includes(URL.parse(url)?.protocol ?? '') ||
  isSameSite(url.replace(/^ws:/, 'http:'), own)

const PERMISSIONS = ['clipboard-sanitized-write', 'fullscreen']

export const isPermitted = (permission: string, url: string, own: string): boolean =>
  PERMISSIONS.includes(permission) && isSameSite(url, own)
