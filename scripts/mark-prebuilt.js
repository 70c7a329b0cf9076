// A package that ships its binaries says `"gypfile": false`. npm leaves that out of the lock file, and when it installs
// from the lock it then runs node-gyp, which needs Python and a compiler. This puts it back after npm has written the lock.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'

const inRoot = (path) => new URL(`../${path}`, import.meta.url)
const read = (path) => JSON.parse(readFileSync(inRoot(path), 'utf8'))

const isPrebuilt = (folder) =>
  existsSync(inRoot(`${folder}/binding.gyp`)) && read(`${folder}/package.json`).gypfile === false

const lock = read('package-lock.json')
const unmarked = Object.entries(lock.packages).filter(
  ([folder, entry]) => folder && entry.gypfile !== false && isPrebuilt(folder),
)
for (const [, entry] of unmarked) entry.gypfile = false
if (unmarked.length > 0) writeFileSync(inRoot('package-lock.json'), `${JSON.stringify(lock, null, 2)}\n`)
