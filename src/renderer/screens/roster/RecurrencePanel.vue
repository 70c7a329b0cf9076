<script setup lang="ts">
import { ElCheckbox, ElRadio, ElRadioGroup } from 'element-plus'
import { computed } from 'vue'
import { setField } from '../../../shared/editing/cells.ts'
import { fallsOnNextDate } from '../../../shared/editing/day-start.ts'
import type { DraftTask } from '../../../shared/editing/draft.ts'
import { describeRecurrence, setSkipped } from '../../../shared/editing/recurrence.ts'
import { addDays, DAY, DayClock, WEEKDAYS, type Weekday } from '../../../shared/model/clock.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import { formatDate, formatWeekday } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { language, t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import DatesField from './DatesField.vue'
import RepeatFields from './RepeatFields.vue'

/** The selected tasks. The first is shown, and a change goes to them all. */
const { indexes } = defineProps<{ indexes: number[] }>()

const drafts = useDraftStore()
const workspace = useWorkspace()

const task = computed(() => (indexes.length > 0 ? drafts.draft.tasks.at(indexes[0]) : undefined))
const subject = computed(() =>
  indexes.length > 1
    ? t('roster.schedule.several', { count: indexes.length })
    : task.value && labelOf(task.value),
)
const days = computed<readonly Weekday[]>(() => task.value?.days ?? WEEKDAYS)
/** Monday's 02:00 is on Tuesday where the planning day starts at 06:00. */
const nextDate = computed(() => {
  const { dayStart } = drafts.draft
  if (!task.value?.earliest || !dayStart || !fallsOnNextDate(task.value, dayStart)) return undefined
  const [date] = task.value.dates ?? []
  const weekday = WEEKDAYS.indexOf(days.value.at(0) ?? 'mon')
  const name = (later: number) =>
    date ? formatDate(addDays(date, later)) : formatWeekday(WEEKDAYS[(weekday + later) % 7])
  return t('roster.schedule.nextDate', { dayStart, time: task.value.earliest, day: name(0), next: name(1) })
})
const suggestedRepeat = computed(() => ({
  everyMinutes: 120,
  until: new DayClock(drafts.draft.dayStart).time(DAY - 1),
}))

function change(recipe: (task: DraftTask) => void): void {
  drafts.edit((draft) => indexes.forEach((index) => recipe(draft.tasks[index])))
}

const set = (field: keyof DraftTask, value: unknown) => change((each) => setField(each, field, value))

function toggleDay(toggled: Weekday): void {
  const chosen = WEEKDAYS.filter((day) => days.value.includes(day) !== (day === toggled))
  set('days', chosen.length < WEEKDAYS.length ? chosen : undefined)
}
</script>

<template>
  <PanelCard :title="t('roster.schedule.title')">
    <template v-if="subject" #actions
      ><span class="subject muted truncate">{{ subject }}</span></template
    >
    <div v-if="task" class="schedule">
      <p class="words" role="status">{{ describeRecurrence(task, language()) }}</p>
      <p v-if="nextDate" class="muted">{{ nextDate }}</p>
      <RepeatFields :repeat="task.repeat" :suggested="suggestedRepeat" @change="set('repeat', $event)" />
      <ElRadioGroup
        :model-value="task.dates ? 'dates' : 'days'"
        :aria-label="t('roster.schedule.title')"
        @change="set('dates', $event === 'dates' ? [workspace.date] : undefined)"
      >
        <ElRadio value="days">{{ t('roster.schedule.weekly') }}</ElRadio>
        <ElRadio value="dates">{{ t('roster.schedule.oneOff') }}</ElRadio>
      </ElRadioGroup>
      <DatesField
        v-if="task.dates"
        :dates="task.dates"
        :label="t('roster.schedule.dates')"
        @change="set('dates', $event)"
      />
      <div v-else class="days" role="group" :aria-label="t('roster.schedule.weekly')">
        <button
          v-for="day in WEEKDAYS"
          :key="day"
          type="button"
          :aria-pressed="days.includes(day)"
          @click="toggleDay(day)"
        >
          {{ formatWeekday(day) }}
        </button>
      </div>
      <ElCheckbox
        :model-value="task.skipDates?.includes(workspace.date) ?? false"
        @change="change((each) => setSkipped(each, workspace.date, !!$event))"
      >
        {{ t('roster.schedule.skip', { date: formatDate(workspace.date) }) }}
      </ElCheckbox>
      <DatesField
        :dates="task.skipDates"
        :label="t('roster.schedule.skipDates')"
        @change="set('skipDates', $event.length > 0 ? $event : undefined)"
      />
    </div>
    <p v-else class="muted">{{ t('roster.schedule.none') }}</p>
  </PanelCard>
</template>

<style scoped>
.schedule {
  --el-component-size: 1.5rem;

  display: flex;
  flex-direction: column;
  gap: var(--gap-s);
}

.schedule :deep(:is(.el-checkbox, .el-radio)) {
  height: 1.5rem;
}

.schedule :deep(.el-date-editor) {
  --el-date-editor-width: 100%;
}

.subject {
  max-width: 11rem;
  font-size: var(--text-s);
}

.words {
  padding: var(--gap-s) 0.5rem;
  border-radius: 0.25rem;
  background: var(--accent-soft);
  font-weight: 600;
}

.words::first-letter {
  text-transform: uppercase;
}

.days {
  display: flex;
  gap: 0.1875rem;
}

.days button {
  flex: 1;
  height: 1.5rem;
  padding: 0;
  border: 1px solid var(--line-strong);
  border-radius: 0.25rem;
  background: var(--surface);
  color: var(--text-muted);
  font-size: var(--text-s);
  cursor: pointer;
}

.days [aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>
