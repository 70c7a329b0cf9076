import { computed } from 'vue'
import { fallsOnNextDate } from '../../../shared/editing/day-start.ts'
import type { DraftTask } from '../../../shared/editing/draft.ts'
import { tripLength } from '../../../shared/model/jobs.ts'
import { runsOn } from '../../../shared/model/recurrence.ts'
import type { Task } from '../../../shared/model/scenario.ts'
import { Travel } from '../../../shared/model/travel.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import type { ShownColumns } from '../../components/editing/shown-columns.ts'
import type { TableView } from '../../components/editing/table-sheet.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'

/** In the order of the workbook's columns, so that cells copied from one land right in the other. */
const WIDTHS = {
  id: 88,
  name: 176,
  module: 116,
  earliest: 112,
  latest: 104,
  workload: 128,
  stops: 240,
  serviceMinutes: 132,
  load: 68,
  dropMinutes: 140,
  dropEarliest: 140,
  robot: 96,
  priority: 80,
  finishBy: 84,
  repeat: 164,
  days: 124,
  dates: 124,
  skipDates: 124,
} satisfies Record<keyof Task, number>

const spread = (minutes: number[]): string =>
  [...new Set([Math.min(...minutes), Math.max(...minutes)])].join('–')

function workloadByStation({ workload }: DraftTask): string | undefined {
  const lengths = typeof workload === 'object' ? Object.values(workload) : []
  const isWhole = lengths.length > 1 && lengths.every((length) => typeof length === 'number')
  return isWhole ? t('roster.byStation', { minutes: spread(lengths.map(Number)) }) : undefined
}

const usualDropMinutes = ({ load, serviceMinutes }: DraftTask): string | undefined =>
  load && serviceMinutes !== undefined ? String(Math.floor(serviceMinutes / 2)) : undefined

/** The Repeat column is far to the right, and one row may stand for many trips. */
function startWithMarks(task: DraftTask, dayStart?: string): string | undefined {
  const marks = [fallsOnNextDate(task, dayStart) && t('roster.nextDay'), task.repeat && '↻']
  return task.earliest && [task.earliest, ...marks].filter(Boolean).join(' ')
}

export function useTaskView(columns: ShownColumns): () => TableView {
  const drafts = useDraftStore()
  const workspace = useWorkspace()
  const site = computed(() => drafts.draft.site)
  const travel = computed(() => new Travel(site.value))

  /** From the nearest station to the farthest. */
  function workloadOnMap({ stops, serviceMinutes }: DraftTask): string | undefined {
    if (!stops?.length) return undefined
    const lengths = drafts.draft.stations.flatMap(
      (station) => tripLength({ stops, serviceMinutes }, station, travel.value)?.workload ?? [],
    )
    if (lengths.length === 0) return undefined
    return t(drafts.draft.chaining ? 'roster.alone' : 'roster.fromMap', { minutes: spread(lengths) })
  }

  return () => {
    const { tasks } = drafts.draft
    // An imported roster's names are its ids, and then need the room.
    const idsAreNames = tasks.some(({ id, name }) => !name && id.length > 8)
    return {
      widths: columns.pick(idsAreNames ? { ...WIDTHS, id: 152, name: 112 } : WIDTHS),
      faded: (index) => !runsOn(tasks[index], workspace.date),
      summary(index, field) {
        const task = tasks[index]
        if (field === 'workload') return workloadByStation(task)
        return field === 'earliest' ? startWithMarks(task, drafts.draft.dayStart) : undefined
      },
      placeholder(index, field) {
        if (field === 'workload') return workloadOnMap(tasks[index])
        if (field === 'dropMinutes') return usualDropMinutes(tasks[index])
        return field === 'days' && !tasks[index].dates ? t('roster.everyDay') : undefined
      },
    }
  }
}
