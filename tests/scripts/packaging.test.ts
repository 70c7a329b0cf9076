import { cpSync, existsSync, globSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import manifest from '../../package.json' with { type: 'json' }
import { ensureBuilt, ROOT } from '../../scripts/build.ts'
import { eventually, openDesktop } from '../support/desktop.ts'
import { DATE } from '../support/scenarios.ts'
import { temporaryFolder } from '../support/application.ts'

const require = createRequire(import.meta.url)
const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const config = parse(read('electron-builder.yml'))
const filesIn = (pattern, cwd = ROOT) =>
  globSync(pattern, { cwd }).filter((path) => statSync(join(cwd, path)).isFile())

/** The packager's own matcher. */
function matching(patterns) {
  const { FileMatcher } = require('app-builder-lib/out/fileMatcher.js')
  const filter = new FileMatcher(ROOT, '', (pattern) => pattern, patterns).createFilter()
  return (path) => filter(join(ROOT, path), statSync(join(ROOT, path)))
}

/** The packager adds package.json and `dependencies` to the list; to those only its exclusions apply. */
function packagedFiles() {
  const exclusions = config.files.filter((pattern) => pattern.startsWith('!'))
  const dependencies = Object.keys(manifest.dependencies).flatMap((name) =>
    filesIn('**', realpathSync(join(ROOT, 'node_modules', name))).map((path) =>
      join('node_modules', name, path),
    ),
  )
  return [
    'package.json',
    ...filesIn('out/**').filter(matching(config.files)),
    ...dependencies.filter(matching(['**/*', ...exclusions])),
  ]
}

test("the configuration fits electron-builder's schema, and a misspelt fuse would not", async () => {
  const { validateConfiguration } = require('app-builder-lib/out/util/config/config.js')
  const validate = (candidate) => validateConfiguration(candidate, { isEnabled: false })
  await expect(validate(config)).resolves.toBeUndefined()
  await expect(validate({ ...config, electronFuses: { runsAsNode: false } })).rejects.toThrow('electronFuses')
})

test("the AppImage's desktop entry leaves the sandbox on, which the packager's default would not", async () => {
  require('app-builder-lib')
  const { default: AppImageTarget } = require('app-builder-lib/out/targets/appimage/AppImageTarget.js')
  const commandFor = (linux) => {
    const packager = { config, platformSpecificBuildOptions: linux, appInfo: {} }
    return new AppImageTarget('', packager, { computeDesktopEntry: (_, command) => command }).desktopEntry
      .value
  }
  expect(await commandFor(config.linux)).toBe('AppRun %U')
  expect(await commandFor({})).toContain('--no-sandbox')
})

test('the packaged files are enough to open the window, optimise and prove a bound', async () => {
  await ensureBuilt()
  const root = temporaryFolder()
  const files = packagedFiles()
  for (const path of files) cpSync(join(ROOT, path), join(root, path))
  expect(files).toEqual(expect.arrayContaining(filesIn('out/{main,preload,renderer}/**')))
  expect(files).toContain(join('node_modules/better-sqlite3/prebuilds/win32-x64.node'))
  expect(existsSync(join(root, 'node_modules/node'))).toBe(false)
  expect(files.filter((path) => /\.(node|wasm)$/.test(path))).toEqual(
    files.filter(matching(config.asarUnpack)),
  )

  const { send } = await openDesktop({ root })
  const { id: scenarioId } = await send('samples-open', { id: 'ward' })
  const { id } = await send('runs-start', { scenarioId, date: DATE, options: { effort: 200, threads: 1 } })
  await eventually(async () => expect((await send('bounds-prove', { id })).bounds[0]).toBeGreaterThan(0))
})

test('the bundles import no package but those that are installed with them', async () => {
  await ensureBuilt()
  const imports = /^import (?:[^"\n]* from )?"([^".][^"]*)"|\b(?:import|require)\("([^".][^"]*)"\)/gm
  const names = filesIn('out/main/*.js').flatMap((path) =>
    [...read(path).matchAll(imports)].map(([, a, b]) => a ?? b),
  )
  expect(new Set(names.filter((name) => !isBuiltin(name)))).toEqual(
    new Set(['electron', 'better-sqlite3', 'highs']),
  )
})

test('the licences of bundled and unbundled packages ship with the installer', async () => {
  await ensureBuilt()
  for (const { from } of config.extraResources) expect(read(from)).toContain('Permission is hereby granted')
  const packages = [...read('out/THIRD-PARTY-LICENCES.txt').matchAll(/^={80}\n(\S+) \S+ \((.*)\)$/gm)]
  expect(packages.map(([, name]) => name)).toEqual(
    expect.arrayContaining(['better-sqlite3', 'highs', 'zod', 'echarts', 'element-plus']),
  )
  expect(
    packages
      .filter(([, , licence]) => !/MIT|ISC|BSD|Apache|BlueOak|Python/.test(licence))
      .map(([line]) => line),
  ).toEqual([])
})
