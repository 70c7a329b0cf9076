import { useRouter } from 'vue-router'
import type { FileData } from '../../../shared/api/contract.ts'
import type { SampleId, ScenarioSummary } from '../../../shared/api/scenarios.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { send } from '../../api/client.ts'
import { askText, notify, saveAndTell, warn } from '../../components/common/feedback.ts'
import { formatMessage } from '../../components/common/format.ts'
import { rescuedDraft } from '../../components/editing/rescue-file.ts'
import { language, t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'

const askName = (action: string, title: string, value: string): Promise<string | undefined> =>
  askText({ title, action, value, text: t('scenarios.namePrompt') })

export function useScenarioActions() {
  const workspace = useWorkspace()
  const router = useRouter()

  /** Two scenarios of one name could not be told apart in the switcher. */
  function unusedName(wanted: string): string {
    const taken = new Set(workspace.scenarios.map(({ name }) => name))
    let name = wanted
    for (let copy = 2; taken.has(name); copy++) name = `${wanted.slice(0, LIMITS.textLength - 10)} (${copy})`
    return name
  }

  /** Goes to where the next step is. */
  async function open({ id, valid, counts }: ScenarioSummary): Promise<void> {
    await workspace.open(id)
    await router.push(!valid || counts.tasks === 0 ? '/roster' : counts.robots === 0 ? '/fleet' : '/plan')
  }

  async function create(): Promise<void> {
    const name = await askName(t('scenarios.create'), t('scenarios.new'), unusedName(t('scenarios.newName')))
    if (!name) return
    const { id } = await send('scenarios-create', { name, planFor: 'calls' })
    await workspace.open(id)
    // Places are the first step of the guided start.
    await router.push('/site')
  }

  async function openSample(id: SampleId): Promise<void> {
    const name = unusedName(t(`scenarios.samples.${id}.name`))
    await open(await send('samples-open', { id, name, language: language() }))
  }

  /** From a scenario file or a rescued draft, or from what the import of another kind of file has made of it. */
  async function openFile(file: FileData, imported = rescuedDraft(file)): Promise<void> {
    if (!imported) {
      const opened = await send('scenarios-open-file', file)
      opened.warnings.map(formatMessage).forEach(warn)
      return open(opened)
    }
    const name = unusedName(imported.name?.trim() || file.name.replace(/(?<=.)(\.building)?\.\w+$/, ''))
    // A file that names its scenario holds a whole one, which keeps its aim. A bare roster or map starts a new one.
    const planFor = imported.name ? undefined : 'calls'
    const draft = !imported.name && imported.site ? { ...imported, chaining: {} } : imported
    await open(await send('scenarios-create', { name, draft, planFor }))
  }

  async function saveToFile({ id }: ScenarioSummary): Promise<void> {
    await saveAndTell(await send('scenarios-save-file', { id }))
  }

  async function duplicate({ id, name: original }: ScenarioSummary): Promise<void> {
    const name = await askName(t('scenarios.duplicate'), t('scenarios.duplicateTitle'), unusedName(original))
    if (name) await send('scenarios-duplicate', { id, name })
  }

  async function rename({ id, name: before }: ScenarioSummary): Promise<void> {
    const name = await askName(t('scenarios.rename'), t('scenarios.renameTitle'), before)
    if (!name || name === before) return
    // Should another window save in between, the name goes on top of its work.
    for (let saved = false; !saved;) {
      const { draft, version } = await send('scenarios-get', { id })
      saved = (await send('drafts-save', { id, draft: { ...draft, name }, expectedVersion: version })).saved
    }
  }

  async function toggleArchived({ id, name, archived }: ScenarioSummary): Promise<void> {
    await send('scenarios-archive', { id, archived: !archived })
    await workspace.resume(workspace.scenarioId)
    notify(t(archived ? 'scenarios.restoredNote' : 'scenarios.archivedNote', { name }))
  }

  return { open, create, openSample, openFile, saveToFile, duplicate, rename, toggleArchived }
}
