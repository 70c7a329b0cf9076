import { defineStore } from 'pinia'
import { computed, reactive } from 'vue'
import { canonicalJson } from '../../../shared/canonical-json.ts'
import type { Question } from '../../../shared/what-if/answer.ts'
import { makeChanges, type Change } from '../../../shared/what-if/changes.ts'
import { reportOf, wordingFor } from '../../../shared/what-if/report.ts'
import { listen, send } from '../../api/client.ts'
import { printHtml } from '../../api/host.ts'
import { confirmAction, notify } from '../../components/common/feedback.ts'
import { useBackgroundJob } from '../../components/common/use-background-job.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { language, t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'

const LONG_SECONDS = 300

/** The question is worked on in main, so it goes on while another screen is open. */
export const useWhatIf = defineStore('what-if', () => {
  const workspace = useWorkspace()
  const drafts = useDraftStore()
  const latest = useBackgroundJob(
    () => send('what-if-get'),
    ({ question }) => fillIn(question),
  )
  listen('what-if-changed', (changed) => (latest.value = changed))
  const form = reactive({
    ask: 'changes' as Question['ask'],
    week: false,
    moreWorkPercent: 0,
    atOncePercent: 95,
    long: false,
  })

  /** Another scenario's question shows only while it runs, so that it can be stopped. */
  const job = computed(() =>
    latest.value?.state === 'running' || latest.value?.scenarioId === workspace.scenarioId
      ? latest.value
      : null,
  )
  const answered = computed(() => (job.value?.state === 'ended' ? job.value : undefined))
  const report = computed(() => answered.value && reportOf(answered.value, language()))
  const isStale = computed(
    () =>
      drafts.session !== undefined &&
      canonicalJson(drafts.scenario) !== canonicalJson(answered.value?.scenario),
  )

  async function start(): Promise<void> {
    const { scenarioId, date } = workspace
    if (scenarioId === undefined || !(await drafts.flush())) return
    const { long, ...question } = form
    await send('what-if-start', {
      scenarioId,
      question: { ...question, date, seconds: long ? LONG_SECONDS : undefined },
    })
  }

  const stop = () => send('what-if-stop')

  async function print(): Promise<void> {
    const page = await send('what-if-page', { language: language() })
    if (page) await printHtml(page)
  }

  async function make(changes: Change[]): Promise<void> {
    if (!answered.value) return
    const words = wordingFor(answered.value, language())
    const leaving = changes.flatMap(({ change, kind, id }) =>
      change === 'remove' && kind === 'robot' ? id : [],
    )
    const n = words.scenario.tasks.filter(({ robot }) => robot && leaving.includes(robot)).length
    const text = [
      words.sentence(words.steps(changes)),
      n > 0 && t('whatIf.make.pins', { n }),
      t('whatIf.make.text'),
    ]
    const question = {
      title: t('whatIf.make.title'),
      text: text.filter(Boolean).join(' '),
      action: t('whatIf.make.action'),
    }
    if (!(await confirmAction(question)) || isStale.value) return
    drafts.edit((draft) => makeChanges(draft, changes))
    if (await drafts.flush()) notify(t('whatIf.make.done'))
  }

  function fillIn({ date: _date, effort: _effort, seconds, ...asked }: Question): void {
    Object.assign(form, asked, { long: seconds === LONG_SECONDS })
  }

  return { form, job, report, isStale, start, stop, print, make }
})
