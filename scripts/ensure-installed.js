// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since this may still be Node 20.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'))

function isInstalled(name, locked) {
  const manifest = `node_modules/${name}/package.json`
  return (
    existsSync(new URL(manifest, root)) && read(manifest).version === locked[`node_modules/${name}`].version
  )
}

const { packages } = read('package-lock.json')
const wanted = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies })
if (!wanted.every((name) => isInstalled(name, packages))) {
  console.error('Installing packages, which takes a minute or so…')
  // Without warnings: the tools complain of Node 20, but run on the Node 24 that is installed with them.
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  })
  process.exitCode = status ?? 1
}
