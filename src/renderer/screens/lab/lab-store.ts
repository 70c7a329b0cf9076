import { defineStore } from 'pinia'
import { computed, reactive } from 'vue'
import { PAPER_PROTOCOL, type StudyOptions } from '../../../shared/analysis/study.ts'
import { listen, send } from '../../api/client.ts'
import { saveFile } from '../../api/host.ts'
import { notify } from '../../components/common/feedback.ts'
import { useBackgroundJob } from '../../components/common/use-background-job.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'

export const BUDGETS = ['ownRule', 'solutions', 'seconds'] as const

/** The comparison itself runs in main, so it goes on while another screen is open. */
export const useLab = defineStore('lab', () => {
  const workspace = useWorkspace()
  const job = useBackgroundJob(
    () => send('study-get'),
    ({ options }) => fillIn(options),
  )
  listen('study-changed', (changed) => (job.value = changed))
  const study = computed(() => (job.value?.state === 'ended' ? job.value.study : undefined))
  const form = reactive({
    algorithms: [...PAPER_PROTOCOL.algorithms],
    runs: PAPER_PROTOCOL.runs,
    seed: PAPER_PROTOCOL.seed,
    budget: BUDGETS[0] as (typeof BUDGETS)[number],
    amounts: { solutions: 50_000, seconds: 2 },
  })

  async function start(): Promise<void> {
    const { scenarioId, date } = workspace
    if (scenarioId === undefined) return
    const { algorithms, runs } = form
    const budget = form.budget === 'ownRule' ? {} : { [form.budget]: form.amounts[form.budget] }
    const seed = form.seed.trim() || PAPER_PROTOCOL.seed
    await send('study-start', { scenarioId, date, options: { algorithms, runs, seed, budget } })
  }

  const stop = () => send('study-stop')

  async function exportCsv(): Promise<void> {
    const file = await send('study-export')
    if (file && (await saveFile(file))) notify(t('lab.form.exported'))
  }

  function fillIn({ budget, ...options }: StudyOptions): void {
    Object.assign(form, options, { budget: BUDGETS.find((name) => name in budget) ?? 'ownRule' })
    Object.assign(form.amounts, budget)
  }

  return { job, study, form, start, stop, exportCsv }
})
