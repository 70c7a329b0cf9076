// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since this may still be Node 20.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const exists = (path) => existsSync(new URL(path, root))
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'))

const isInstalled = ([folder, { version, optional }]) =>
  !folder ||
  optional ||
  (exists(`${folder}/package.json`) && read(`${folder}/package.json`).version === version)

function npm(command) {
  // Without warnings: the tools complain of Node 20, but run on the Node 24 that is installed with them.
  const { status } = spawnSync(`npm ${command} --loglevel=error`, {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  })
  if (status !== 0) process.exit(status ?? 1)
}

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  console.error('Installing packages, which takes a minute or so…')
  npm('ci --include=dev --ignore-scripts')
}

// npm 10 does not know `allowScripts`, so no install script has run, and those that it allows are run by name.
if (!exists(`node_modules/node/bin/${process.platform === 'win32' ? 'node.exe' : 'node'}`)) {
  const { allowScripts } = read('package.json')
  const allowed = Object.keys(allowScripts).filter((name) => allowScripts[name])
  npm(`rebuild ${allowed.join(' ')} --ignore-scripts=false`)
}
