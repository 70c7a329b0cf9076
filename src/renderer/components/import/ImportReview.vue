<script setup lang="ts">
import {
  ElButton,
  ElOption,
  ElRadioButton,
  ElRadioGroup,
  ElSelect,
  ElSkeleton,
  ElTabPane,
  ElTabs,
} from 'element-plus'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import type { ImportProblem, ImportQuestion, TablePreview } from '../../../shared/api/exchange.ts'
import type { TableKind } from '../../../shared/cells/columns.ts'
import { EMPTY_DRAFT, type Draft } from '../../../shared/editing/draft.ts'
import { isError } from '../../../shared/problem.ts'
import { ENCODINGS } from '../../../shared/cells/encodings.ts'
import { SHEET_NAMES } from '../../../shared/cells/sheets.ts'
import ProblemList from '../common/ProblemList.vue'
import { placeOf } from '../editing/words.ts'
import { language, t } from '../../i18n.ts'
import ChangeSummary from './ChangeSummary.vue'
import MapReview from './MapReview.vue'
import MinutesReview from './MinutesReview.vue'
import QuestionList from './QuestionList.vue'
import TableReview from './TableReview.vue'
import { useImport, type ImportSource } from './use-import.ts'
import WeekGlance from './WeekGlance.vue'

const MODES = ['replace', 'merge'] as const
const VIEWS = ['week', 'cells'] as const

const { source, base, kind } = defineProps<{ source: ImportSource; base: Draft; kind?: TableKind }>()
const emit = defineEmits<{ accept: [draft: Draft]; back: []; cancel: [] }>()

// A file is usually the whole list; pasted cells are usually a few rows more.
const { options, preview, refusal, busy, isRemembered, correct, correctTable, answer, remember, forget } =
  useImport(source, () => base, {
    kind,
    mode: 'text' in source ? 'merge' : 'replace',
  })

const chosenTable = ref<number>()
const highlightedCell = shallowRef<ImportProblem['cell']>()

const tables = computed(() => preview.value?.tables ?? [])
const shownTable = computed({
  get: () =>
    chosenTable.value ??
    Math.max(
      0,
      tables.value.findIndex((table) => table.kind === (kind ?? 'tasks')),
    ),
  set: (index) => (chosenTable.value = index),
})
/** In the screen's words: “3:3” looks like a time, and a path into the scenario like a program. */
function withPlainPlace<Found extends Pick<ImportProblem, 'place' | 'cell' | 'path'>>(found: Found): Found {
  const draft = preview.value?.draft
  if (draft && found.path && !found.cell) return { ...found, place: placeOf(draft, found.path) }
  const [, sheet = '', row] = /^(?:(.*)!)?(\d+):\2$/.exec(found.place ?? '') ?? []
  return row ? { ...found, place: `${sheet} ${t('rosters.review.row', { row })}`.trim() } : found
}

const problems = computed((): ImportProblem[] =>
  (refusal.value ?? preview.value?.problems ?? []).map(withPlainPlace),
)
const errors = computed(() => problems.value.filter(isError).length)
const result = computed(() => (refusal.value ? undefined : preview.value?.draft))
/** Also where the file was refused, since the encoding may be why. */
const offersEncoding = computed(() => 'name' in source && /\.(csv|tsv|txt)$/i.test(source.name))
const isEncodingInDoubt = computed(
  () =>
    options.value.encoding !== undefined ||
    problems.value.some(({ code }) => code === 'import.encodingGuessed'),
)

const week = computed(() => (refusal.value ? undefined : preview.value?.week))

// Errors are mended among the cells. The view is chosen once, so that it does not jump under the user's hand.
const view = ref<(typeof VIEWS)[number]>('cells')
watch(
  preview,
  () => (view.value = errors.value > 0 && !preview.value?.questions?.length ? 'cells' : 'week'),
  { once: true },
)
const showsWeek = computed(() => week.value !== undefined && view.value === 'week')

function accept(): void {
  if (!result.value) return
  void remember()
  emit('accept', result.value)
}

function tabOf({ name, kind }: TablePreview): string {
  const holds = kind ? SHEET_NAMES[kind][language()] : t('import.table.leaveOut')
  return name && name !== holds ? `${name} (${holds})` : holds
}

async function reveal({ cell }: ImportProblem | ImportQuestion): Promise<void> {
  if (cell) [chosenTable.value, view.value] = [cell.table, 'cells']
  await nextTick()
  highlightedCell.value = cell && { ...cell }
}
</script>

<template>
  <div class="review stack" :aria-busy="busy">
    <div class="row">
      <strong class="source truncate">{{ 'name' in source ? source.name : t('import.pasted') }}</strong>
      <ElButton link type="primary" @click="$emit('back')">{{ t('import.another') }}</ElButton>
      <span class="spacer" />
      <label v-if="offersEncoding && (!showsWeek || isEncodingInDoubt)" class="row">
        {{ t('import.encoding') }}
        <ElSelect
          class="encoding"
          :model-value="options.encoding ?? preview?.encoding"
          :aria-label="t('import.encoding')"
          @change="correct({ encoding: $event, tables: undefined })"
        >
          <ElOption
            v-for="encoding in ENCODINGS"
            :key="encoding"
            :value="encoding"
            :label="encoding === 'gb18030' ? 'GBK / GB 18030' : encoding.toUpperCase()"
          />
        </ElSelect>
      </label>
      <ElRadioGroup
        v-if="tables.length > 0 && base !== EMPTY_DRAFT"
        :model-value="options.mode"
        :aria-label="t('import.mode.label')"
        @change="correct({ mode: $event === 'merge' ? 'merge' : 'replace' })"
      >
        <ElRadioButton v-for="mode in MODES" :key="mode" :value="mode">{{
          t(`import.mode.${mode}`)
        }}</ElRadioButton>
      </ElRadioGroup>
    </div>

    <ElSkeleton v-if="!preview && busy" :rows="8" animated role="status" :aria-label="t('common.loading')" />
    <p v-if="isRemembered" class="row muted">
      {{ t('rosters.review.remembered') }}
      <ElButton link type="primary" @click="forget">{{ t('rosters.review.forget') }}</ElButton>
    </p>
    <QuestionList
      v-if="preview?.questions?.length && !refusal"
      :questions="preview.questions.map(withPlainPlace)"
      @answer="answer"
      @reveal="reveal"
    />
    <ElRadioGroup
      v-if="week"
      v-model="view"
      class="views"
      size="small"
      :aria-label="t('rosters.review.view')"
    >
      <ElRadioButton v-for="name in VIEWS" :key="name" :value="name">{{
        t(`rosters.review.${name}`)
      }}</ElRadioButton>
    </ElRadioGroup>
    <WeekGlance v-if="week && showsWeek" :week :modules="preview?.draft?.modules ?? []" />
    <ElTabs v-if="tables.length > 1 && !showsWeek" v-model="shownTable">
      <ElTabPane v-for="(table, index) in tables" :key="index" :name="index" :label="tabOf(table)" />
    </ElTabs>
    <TableReview
      v-if="tables[shownTable] && !showsWeek"
      :key="shownTable"
      :table="tables[shownTable]"
      :problems="problems.filter(({ cell }) => cell?.table === shownTable)"
      :highlighted-cell
      @correct="correctTable(shownTable, $event)"
    />
    <MinutesReview v-if="preview?.minutes && !refusal" :rows="preview.minutes" />
    <MapReview
      v-if="preview?.map"
      :map="preview.map"
      :draft="preview.draft"
      @graph="correct({ map: { graph: $event } })"
    />

    <section v-if="problems.length > 0" class="problems" :aria-label="t('import.problems')">
      <ProblemList :problems @select="reveal" />
    </section>

    <div class="footer">
      <ChangeSummary
        v-if="preview && !refusal"
        :changes="preview.changes"
        :errors
        :blocked="!preview.draft"
      />
      <span class="spacer" />
      <ElButton @click="$emit('cancel')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :disabled="!result" :loading="busy" @click="accept">
        {{ t(result && errors > 0 ? 'import.acceptAnyway' : 'import.accept') }}
      </ElButton>
    </div>
  </div>
</template>

<style scoped>
.review {
  max-height: calc(100vh - 8rem);
}

.source {
  max-width: 26rem;
}

.views {
  flex: none;
}

.encoding {
  width: 10rem;
}

:deep(.el-tabs__header) {
  margin: 0;
}

.problems {
  flex: none;
  max-height: 8.5rem;
  padding: var(--gap-s);
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.footer {
  display: flex;
  align-items: center;
  gap: 0.5rem;
}
</style>
