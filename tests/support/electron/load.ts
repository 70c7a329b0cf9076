// Node itself must load this file, not the test runner, so that the built main runs just as it was built.
import { registerHooks } from 'node:module'
import { pathToFileURL } from 'node:url'

let launches = 0

/** Evaluates `entry` afresh, with `electron` standing for the module of that name. */
export async function loadWith(entry: string, electron: object): Promise<void> {
  const launch = ++launches
  Reflect.set(globalThis, 'fakeElectron', electron)
  const source = `export const { ${Object.keys(electron)} } = globalThis.fakeElectron // ${launch}`
  const url = `data:text/javascript,${encodeURIComponent(source)}`
  const hooks = registerHooks({
    resolve: (name, context, next) =>
      name === 'electron' ? { url, shortCircuit: true } : next(name, context),
  })
  await import(`${pathToFileURL(entry)}?launch=${launch}`).finally(() => hooks.deregister())
}
