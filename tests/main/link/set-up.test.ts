import { spawnSync } from 'node:child_process'
import { globSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { refusalOf, temporaryFolder } from '../../support/application.ts'
import { openDesktop } from '../../support/desktop.ts'
import { linkedApplication, testBroker, until } from '../../support/link.ts'
import { dispatchLinked, linkedWard, wardClock } from '../../support/linked-ward.ts'
import { scriptedRobot } from '../../support/scripted-robot.ts'

const login = { username: 'desk', password: 'correct horse' }
const codesOf = ({ problems }) => problems.map(({ code }) => code.replace('link.', ''))

async function setUp(brokerOptions = {}) {
  const broker = await testBroker(brokerOptions)
  const app = await linkedApplication(wardClock('07:00'))
  const { settings } = await dispatchLinked(app, broker.url, { mode: 'watch' })
  const tryOut = (changes = {}, credentials = undefined) =>
    app.send('link-test', { settings: { ...settings, ...changes }, credentials })
  return { broker, app, settings, tryOut }
}

test('the link is off until it is set up', async () => {
  const { app } = await setUp()
  expect(await app.state()).toMatchObject({ mode: 'off', connection: 'off', robots: [], alerts: [] })
})

test('the test lists the robots that it finds, says why ours would not be reached, and sends nothing', async () => {
  const { broker, tryOut } = await setUp()
  await scriptedRobot(broker, 'A', '3.0.0').connection('ONLINE')
  await scriptedRobot(broker, 'SN7', '2.0.0').connection('OFFLINE')
  const found = await tryOut()
  expect(found.robots).toEqual([
    { name: 'A', group: 'WardHive', version: '3.0.0', topicPrefix: 'vda5050/v3', isOnline: true, robot: 'A' },
    { name: 'SN7', group: 'WardHive', version: '2.0.0', topicPrefix: 'uagv/v2', isOnline: false },
  ])
  expect(codesOf(found)).toEqual(['otherVersion', 'notFound'])
  expect(broker.sent).toEqual([])
})

test('the test names a wrong address, password or port', async () => {
  const { broker, app, settings, tryOut } = await setUp({ login })
  expect(codesOf(await tryOut({ address: `http://127.0.0.1:${broker.port}` }))).toEqual(['badBroker'])
  expect(codesOf(await tryOut({ certificate: 'not one' }))).toEqual(['badCertificate'])
  expect(codesOf(await tryOut({}, { ...login, password: 'wrong' }))).toEqual(['notLetIn'])
  await broker.close()
  expect(codesOf(await tryOut())).toEqual(['nobodyListens'])
  const withPassword = { ...settings, mode: 'off', address: `mqtt://desk:secret@127.0.0.1:${broker.port}` }
  expect(await refusalOf(app.send('link-configure', { settings: withPassword }))).toEqual([
    'link.secretInAddress',
  ])
})

function selfSigned() {
  const folder = temporaryFolder()
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=ward -addext subjectAltName=IP:127.0.0.1'
  const { status } = spawnSync('openssl', [...request.split(' '), '-keyout', 'key', '-out', 'cert'], {
    cwd: folder,
  })
  return (
    status === 0 && {
      key: readFileSync(join(folder, 'key'), 'utf8'),
      cert: readFileSync(join(folder, 'cert'), 'utf8'),
    }
  )
}

test('TLS trusts the hospital’s own authority, and only when it is given', async ({ skip }) => {
  const tls = selfSigned() || skip('openssl is not installed')
  const { app, settings, tryOut } = await setUp({ tls })
  expect(codesOf(await tryOut())).toEqual(['certificateUntrusted'])
  expect(codesOf(await tryOut({ certificate: tls.cert + tls.key }))).toEqual(['badCertificate'])
  await app.send('link-configure', { settings: { ...settings, certificate: tls.cert } })
  await until(app.state).toMatchObject({ connection: 'connected' })
})

test('a password is offered to the address that it was entered for, and to no other', async () => {
  const { app, settings } = await setUp({ login })
  const kept = await app.send('link-configure', { settings, credentials: login })
  expect(kept).toEqual({ settings, credentials: { username: 'desk' }, credentialsKeptIn: 'session' })
  await until(app.state).toMatchObject({ connection: 'connected' })
  const other = await testBroker({ login })
  expect(await app.send('link-configure', { settings: { ...settings, address: other.url } })).toMatchObject({
    credentials: null,
  })
  await until(app.alerts).toMatchObject([{ what: { code: 'link.notLetIn' } }])
})

// Only Linux can be without a key store.
test.runIf(process.platform === 'linux').each([
  ['gnome_libsecret', 'keyStore', 'connected'],
  ['basic_text', 'session', 'failed'],
])(
  'on a desktop with %s, credentials are kept in the %s and no file shows them',
  async (keyStore, keptIn, afterRestart) => {
    const broker = await testBroker({ login })
    const { send, app, machine, dataFolder } = await openDesktop({ keyStore })
    const { id: scenarioId } = await send('scenarios-create', { name: 'Ward', draft: linkedWard() })
    const settings = {
      ...(await send('link-set-up')).settings,
      mode: 'watch',
      scenarioId,
      address: broker.url,
    }
    expect(await send('link-configure', { settings, credentials: login })).toMatchObject({
      credentialsKeptIn: keptIn,
    })
    await until(() => send('link-state')).toMatchObject({ connection: 'connected' })
    expect([...machine.blockers.values()]).toEqual(['prevent-app-suspension'])
    await send('backups-create')
    app.quit()
    await machine.exit.promise

    const files = globSync('**', { cwd: dataFolder })
      .map((name) => join(dataFolder, name))
      .filter((path) => statSync(path).isFile())
    expect(files.filter((path) => readFileSync(path).includes(login.password))).toEqual([])
    const again = await openDesktop({ keyStore, dataFolder })
    await until(() => again.send('link-state')).toMatchObject({ connection: afterRestart })
  },
)
