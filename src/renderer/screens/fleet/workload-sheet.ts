import { computed, type Ref } from 'vue'
import { required } from '../../../shared/collections.ts'
import { columnOf } from '../../../shared/editing/cells.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { setWorkloadFrom, workloadFrom } from '../../../shared/editing/workloads.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import type { Sheet, SheetColumn } from '../../components/grid/sheet.ts'
import { t } from '../../i18n.ts'

const readMinutes = (text: string) =>
  required(columnOf('tasks', 'serviceMinutes')).read(text, cellContext({}))

function columnsOf({ stations }: Draft): SheetColumn[] {
  const hint = t('fleet.workloads.taskHint')
  return [
    { field: 'id', title: t('fleet.workloads.task'), width: 112, hint, readonly: true },
    { field: 'name', title: t('common.name'), width: 220, hint, readonly: true },
    // A station's field is its position: its id could be any text, "name" included.
    ...stations.map((station, at) => ({
      field: String(at),
      title: labelOf(station),
      width: 136,
      hint: t('fleet.workloads.hint'),
      numeric: true,
    })),
  ]
}

/** Tasks against stations. Tasks with stops take their workload from the map, and are left out. */
export function useWorkloadSheet(): Ref<Sheet> {
  const drafts = useDraftStore()
  const problems = computed(() => Map.groupBy(drafts.problems, ({ path = [] }) => path.join('/')))

  return computed((): Sheet => {
    const { tasks, stations } = drafts.draft
    const listed = [...tasks.keys()].filter((index) => !tasks[index].stops)
    const stationAt = (field: string) => stations[Number(field)].id
    return {
      label: t('fleet.workloads.title'),
      columns: columnsOf(drafts.draft),
      rows: listed.map((index) => tasks[index]),
      cell(row, field) {
        const task = tasks[listed[row]]
        if (field === 'id' || field === 'name') return { text: task[field] ?? '' }
        const path = `tasks/${listed[row]}/workload`
        return {
          text: String(workloadFrom(task, stationAt(field)) ?? ''),
          problem: (problems.value.get(`${path}/${stationAt(field)}`) ?? problems.value.get(path))?.[0],
        }
      },
      placeholder: (_, field) => (field === 'name' ? undefined : t('fleet.workloads.cannot')),
      check: ({ text }) => readMinutes(text).problem,
      choices: () => [],
      write: (cells) =>
        drafts.edit((draft) => {
          for (const { index, field, text } of cells) {
            const { value, problem } = readMinutes(text)
            const minutes = typeof value === 'number' ? value : undefined
            if (index < listed.length)
              setWorkloadFrom(
                draft.tasks[listed[index]],
                stations,
                stationAt(field),
                problem ? text : minutes,
              )
          }
        }),
    }
  })
}
