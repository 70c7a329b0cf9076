// Most libraries are bundled, so their licence files would not otherwise travel with their code.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//
const NOTICE = /^(licen[cs]e|copying|notice)/i
/** Loaded from node_modules at run time. */
const UNBUNDLED = ['better-sqlite3', 'highs']

function noticesIn(path: string): string[] {
  if (statSync(path).isFile()) return [readFileSync(path, 'utf8').trim()]
  return readdirSync(path)
    .filter((name) => NOTICE.test(name))
    .flatMap((name) => noticesIn(join(path, name)))
}

function entryFor(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const notices = noticesIn(folder)
  if (notices.length === 0)
    notices.push(`By ${author?.name ?? author ?? 'its authors'}. The package holds no licence file.`)
  return [`${name} ${version} (${license ?? 'see below'})`, ...notices].join('\n\n')
}

/** Writes the licences of the packages in every bundle that it is a plugin of. */
export function thirdPartyLicences(file: string): Plugin {
  const folders = new Set(UNBUNDLED.map((name) => join('node_modules', name)))
  return {
    name: 'third-party-licences',
    writeBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((part) => (part.type === 'chunk' ? part.moduleIds : []))
      for (const id of modules) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1]
        if (folder) folders.add(folder)
      }
      const heading =
        'WardHive includes the software below. Electron and Chromium have licence files of their own.'
      writeFileSync(
        file,
        `${[heading, ...[...folders].map(entryFor).sort()].join(`\n\n${'='.repeat(80)}\n`)}\n`,
      )
    },
  }
}
