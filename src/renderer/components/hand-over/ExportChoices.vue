<script setup lang="ts">
import {
  ArrowLeft,
  Bot,
  CalendarDays,
  FileCode,
  FileSpreadsheet,
  FileText,
  Printer,
  Route,
  Settings2,
  Table,
} from '@lucide/vue'
import { ElAlert, ElButton, ElRadioButton, ElRadioGroup } from 'element-plus'
import { nextTick, onMounted, ref, shallowRef, useTemplateRef, type Component } from 'vue'
import type { DispatchSummary } from '../../../shared/api/dispatches.ts'
import { fromBase64 } from '../../../shared/base64.ts'
import { FORMATS, HAND_OVER_FORMATS, type HandOverFormat } from '../../../shared/hand-over/formats.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import { Refusal, type Problem } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'
import { printHtml, savePdf } from '../../api/host.ts'
import { attempt, saveAndTell } from '../common/feedback.ts'
import ProblemList from '../common/ProblemList.vue'
import { useBusy } from '../common/use-busy.ts'
import { language, t } from '../../i18n.ts'
import ChangesSince from './ChangesSince.vue'
import HandOverSettings from './HandOverSettings.vue'

type Choice = HandOverFormat | 'print' | 'pdf'

const ICONS: Partial<Record<Choice, Component>> = {
  print: Printer,
  html: FileCode,
  xlsx: FileSpreadsheet,
  csv: Table,
  ics: CalendarDays,
  rmf: Bot,
  vda5050: Route,
}

const { people = [], robots = [] } = Object.groupBy(HAND_OVER_FORMATS, (format) => FORMATS[format].audience)
const GROUPS: Record<'people' | 'robots', Choice[]> = { people: ['print', 'pdf', ...people], robots }

const { dispatch, startOnChanges } = defineProps<{ dispatch: DispatchSummary; startOnChanges?: boolean }>()

const changesOnly = ref(startOnChanges && dispatch.supersedes !== null)
const since = ref(dispatch.sequence - 1)
const problems = shallowRef<Problem[]>([])
const scenario = shallowRef<Scenario>()
const inSettings = ref(false)
const root = useTemplateRef('root')
const { busy, run } = useBusy()

onMounted(() =>
  attempt(async () => (scenario.value = (await send('dispatches-get', { id: dispatch.id })).scenario)),
)

async function deliver(choice: Choice): Promise<void> {
  const format = choice === 'print' || choice === 'pdf' ? 'html' : choice
  const { file, warnings } = await send('export-dispatch', {
    id: dispatch.id,
    format,
    language: language(),
    changesSince: changesOnly.value ? since.value : undefined,
  })
  problems.value = warnings
  if (choice === format) return saveAndTell(file)
  const html = new TextDecoder().decode(fromBase64(file.base64))
  await (choice === 'print' ? printHtml(html) : savePdf(file.name.replace(/html$/, 'pdf'), html))
}

/** A refusal shows in the dialog, beside the other ways to hand over. */
const choose = (choice: Choice) =>
  run(choice, async () => {
    problems.value = []
    await deliver(choice).catch((failure: unknown) => {
      if (!(failure instanceof Refusal)) throw failure
      problems.value = failure.problems
    })
  })

async function toggleSettings(): Promise<void> {
  inSettings.value = !inSettings.value
  await nextTick()
  root.value?.querySelector<HTMLElement>('.toggle')?.focus()
}
</script>

<template>
  <div v-if="inSettings && scenario" ref="root" class="stack">
    <div>
      <ElButton class="toggle" link type="primary" @click="toggleSettings"
        ><ArrowLeft aria-hidden="true" />{{ t('handOver.back') }}</ElButton
      >
    </div>
    <HandOverSettings :scenario-id="dispatch.scenarioId" :scenario="scenario" />
  </div>
  <div v-else ref="root" class="stack">
    <ElAlert
      v-if="dispatch.supersededBy"
      type="warning"
      :title="t('handOver.superseded')"
      :closable="false"
      show-icon
    />
    <div v-if="dispatch.supersedes" class="row">
      <ElRadioGroup v-model="changesOnly" :aria-label="t('handOver.scope')" @change="problems = []">
        <ElRadioButton :value="false">{{ t('handOver.whole') }}</ElRadioButton>
        <ElRadioButton :value="true">{{ t('handOver.changes') }}</ElRadioButton>
      </ElRadioGroup>
      <ChangesSince
        v-if="changesOnly"
        v-model="since"
        :dispatch
        :time-zone="scenario?.timeZone"
        @update:model-value="problems = []"
      />
    </div>
    <section v-for="(choices, group) in GROUPS" :key="group">
      <div class="heading">
        <h3>{{ t(`handOver.${group}`) }}</h3>
        <ElButton
          v-if="group === 'robots'"
          class="toggle"
          link
          type="primary"
          :disabled="!scenario"
          @click="toggleSettings"
        >
          <Settings2 aria-hidden="true" />{{ t('handOver.settings.open') }}
        </ElButton>
      </div>
      <div class="choices">
        <button
          v-for="choice in choices"
          :key="choice"
          type="button"
          :data-choice="choice"
          :aria-busy="busy === choice"
          @click="choose(choice)"
        >
          <component :is="ICONS[choice] ?? FileText" aria-hidden="true" />
          <span>
            <strong>{{ t(`handOver.choices.${choice}.name`) }}</strong>
            <span class="muted">{{
              t(busy === choice ? 'handOver.busy' : `handOver.choices.${choice}.hint`)
            }}</span>
          </span>
        </button>
      </div>
    </section>
    <div role="status" class="problems" :tabindex="problems.length ? 0 : undefined">
      <ProblemList v-if="problems.length" :problems="problems" />
    </div>
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-bottom: var(--gap-s);
}

h3 {
  margin: 0;
  color: var(--text);
  font-size: var(--text-m);
}

.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.5rem;
}

.choices button {
  display: flex;
  align-items: center;
  gap: 0.75rem;
  padding: 0.5rem 0.75rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  color: var(--text);
  font: inherit;
  text-align: start;
  cursor: pointer;
}

.choices button:hover {
  border-color: var(--accent);
  background: var(--surface-hover);
}

.choices svg {
  width: 1.25rem;
  height: 1.25rem;
  color: var(--accent);
}

.choices .muted {
  display: block;
  font-size: var(--text-s);
}

.problems {
  max-height: 9rem;
  overflow-y: auto;
}
</style>
