<script setup lang="ts">
import {
  ElButton,
  ElCheckbox,
  ElDialog,
  ElForm,
  ElFormItem,
  ElInput,
  ElOption,
  ElSelect,
  ElSwitch,
} from 'element-plus'
import { computed, reactive } from 'vue'
import { message } from '../../../shared/messages/index.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { DEFAULT_MAX_WAIT } from '../../../shared/model/scenario.ts'
import { minutes } from '../../../shared/cells/numbers.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { attempt, unreadable } from '../../../shared/cells/codec.ts'
import { readClock } from '../../../shared/cells/times.ts'
import { formatMessage } from '../common/format.ts'
import { t } from '../../i18n.ts'
import { useDraftStore } from './draft-store.ts'
import { useEditorPanels } from './panels-store.ts'

const MIDNIGHT = '00:00'

const drafts = useDraftStore()
const panels = useEditorPanels()

const { name = '', description = '', dayStart = MIDNIGHT, timeZone, spareModules = false } = drafts.draft
const opened = { name, description, dayStart, timeZone, spareModules }
const form = reactive({ ...opened })
const start = computed(() => attempt(() => readClock(form.dayStart.trim() || MIDNIGHT)))

const { chaining } = drafts.draft
const waitBefore = chaining?.maxWaitMinutes ?? DEFAULT_MAX_WAIT
const chain = reactive({ on: !!chaining, wait: String(waitBefore) })
const wait = computed(() =>
  attempt(() => {
    const value = chain.on && chain.wait.trim() ? minutes.read(chain.wait, cellContext({})) : waitBefore
    return value >= 0 && value <= DAY
      ? value
      : unreadable(message('common.numberBetween', { least: 0, most: DAY }))
  }),
)
const isFaulty = computed(() => !!(start.value.problem ?? wait.value.problem))

const ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone
const zones = [...new Set([timeZone ?? ownZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]

function save(): void {
  if (isFaulty.value) return
  const settings = {
    ...form,
    name: form.name.trim(),
    dayStart: start.value.value !== MIDNIGHT && start.value.value,
  }
  drafts.edit((draft) => {
    for (const [field, value] of Object.entries(settings)) {
      // Another window may have changed it since, so what was not touched here is not written.
      if (Reflect.get(form, field) === Reflect.get(opened, field)) continue

      if (value) Reflect.set(draft, field, value)
      else Reflect.deleteProperty(draft, field)
    }
    if (chain.on === !!chaining && wait.value.value === waitBefore) return
    if (chain.on) draft.chaining = { maxWaitMinutes: wait.value.value }
    else delete draft.chaining
  })
  panels.settings = false
}
</script>

<template>
  <ElDialog
    v-model="panels.settings"
    :title="t('editing.settings.title')"
    width="36rem"
    align-center
    append-to-body
    :close-on-click-modal="false"
  >
    <ElForm id="scenario-settings" label-position="top" @submit.prevent="save">
      <ElFormItem :label="t('editing.fields.name')">
        <ElInput v-model="form.name" :maxlength="LIMITS.textLength" />
      </ElFormItem>
      <ElFormItem :label="t('editing.fields.description')">
        <ElInput v-model="form.description" type="textarea" :maxlength="LIMITS.entries" />
      </ElFormItem>
      <ElFormItem :label="t('editing.fields.dayStart')">
        <ElInput v-model="form.dayStart" :aria-invalid="!!start.problem" style="width: 8rem" />
        <p v-if="start.problem" class="note bad" role="alert">{{ formatMessage(start.problem) }}</p>
        <p v-else class="note">{{ t('editing.settings.dayStart') }}</p>
      </ElFormItem>
      <ElFormItem :label="t('editing.fields.timeZone')">
        <ElSelect
          v-model="form.timeZone"
          filterable
          clearable
          default-first-option
          :placeholder="t('editing.settings.ownZone', { zone: ownZone })"
        >
          <ElOption v-for="zone in zones" :key="zone" :value="zone" />
        </ElSelect>
        <p class="note">{{ t('editing.settings.timeZone') }}</p>
      </ElFormItem>
      <div class="chaining row">
        <ElSwitch id="chaining" v-model="chain.on" />
        <label for="chaining">{{ t('editing.fields.chaining') }}</label>
        <label v-if="chain.on" class="wait row">
          {{ t('editing.fields.maxWait') }}
          <ElInput v-model="chain.wait" :aria-invalid="!!wait.problem" style="width: 4rem" />
        </label>
      </div>
      <p v-if="wait.problem" class="note bad" role="alert">{{ formatMessage(wait.problem) }}</p>
      <p v-else class="note">{{ t('editing.settings.chaining') }}</p>
      <ElCheckbox v-model="form.spareModules">{{ t('editing.fields.spareModules') }}</ElCheckbox>
      <p class="note">{{ t('editing.settings.spareModules') }}</p>
    </ElForm>
    <template #footer>
      <ElButton @click="panels.settings = false">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" native-type="submit" form="scenario-settings" :disabled="isFaulty">{{
        t('common.save')
      }}</ElButton>
    </template>
  </ElDialog>
</template>

<style scoped>
.note {
  width: 100%;
  margin-top: 0.25rem;
  color: var(--text-muted);
  font-size: var(--text-s);
  line-height: 1.45;
}

.wait {
  margin-left: auto;
}

.note + .el-checkbox {
  margin-top: var(--gap);
}

.bad {
  color: var(--bad);
}
</style>
