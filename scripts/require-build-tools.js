// `npm install --global` from a git URL builds without the devDependencies, and leaves a dead link if that passes.
import { existsSync } from 'node:fs'

if (!existsSync(new URL('../node_modules/electron-vite', import.meta.url))) {
  console.error(
    'WardHive cannot be built here, since npm left out its build tools. In a clone, run "npm ci" first.\n' +
      'To install it globally from a git URL, run "npm pack URL" and then "npm install --global wardhive-*.tgz".',
  )
  process.exitCode = 1
}
