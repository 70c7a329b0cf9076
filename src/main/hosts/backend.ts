// The services as a window host runs them: with a log, and a report for whoever supports the PC.
import { availableParallelism, release, totalmem } from 'node:os'
import type { RequestMessage } from '../../shared/api.ts'
import type { StorageStatus } from '../../shared/api/storage.ts'
import { valueOf } from '../../shared/outcome.ts'
import { PRODUCT_VERSION } from '../../shared/version.ts'
import { openApplication, type Application } from '../services/application.ts'
import type { KeyStore } from '../services/link/credentials.ts'
import type { Log } from './log.ts'

export interface Backend extends Application {
  log: Log
  diagnostics(): Promise<string>
}

function describeComputer(): string[] {
  const { electron, node } = process.versions
  const { timeZone, locale } = Intl.DateTimeFormat().resolvedOptions()
  return [
    `WardHive ${PRODUCT_VERSION}, ${electron ? `Electron ${electron}` : 'browser host'}, Node ${node}`,
    `${process.platform} ${release()} ${process.arch}`,
    `${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 20)} MB of memory`,
    `Time zone ${timeZone}, locale ${locale}`,
  ]
}

export async function storageStatus({ call }: Application): Promise<StorageStatus> {
  return valueOf(await call(JSON.stringify({ name: 'storage-status' } satisfies RequestMessage)))
}

/** Holds no scenario or plan, so that it can be sent outside the ward. */
async function diagnostics(application: Application, log: Log): Promise<string> {
  const storage = await storageStatus(application).catch(String)
  return [
    ...describeComputer(),
    `Saved ${new Date().toISOString()}, ${Math.round(process.uptime())} s after starting`,
    '\nStorage',
    JSON.stringify(storage, null, 2),
    '\nLog',
    log.read(),
  ].join('\n')
}

export async function openBackend(dataFolder: string, log: Log, keyStore?: KeyStore): Promise<Backend> {
  log.write('info', `Started: ${describeComputer().join('; ')}`)
  const application = await openApplication({
    dataFolder,
    keyStore,
    log: (level, text) => log.write(level, text),
  })
  return {
    ...application,
    log,
    diagnostics: () => diagnostics(application, log),
    async close() {
      await application.close()
      log.write('info', 'Stopped')
    },
    closeAtOnce() {
      application.closeAtOnce()
      log.write('info', 'Stopped by the system')
    },
  }
}
