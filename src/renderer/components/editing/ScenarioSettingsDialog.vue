<script setup lang="ts">
import { ElButton, ElCheckbox, ElDialog, ElForm, ElFormItem, ElInput, ElOption, ElSelect } from 'element-plus'
import { computed, reactive } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'
import { attempt } from '../../../shared/cells/codec.ts'
import { readClock } from '../../../shared/cells/times.ts'
import { formatMessage } from '../common/format.ts'
import { t } from '../../i18n.ts'
import { useDraftStore } from './draft-store.ts'
import { useEditorPanels } from './panels-store.ts'

const MIDNIGHT = '00:00'

const store = useDraftStore()
const panels = useEditorPanels()

const { name = '', description = '', dayStart = MIDNIGHT, timeZone, spareModules = false } = store.draft
const opened = { name, description, dayStart, timeZone, spareModules }
const form = reactive({ ...opened })
const start = computed(() => attempt(() => readClock(form.dayStart.trim() || MIDNIGHT)))

const ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone
const zones = [...new Set([timeZone ?? ownZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]

function save(): void {
  if (start.value.problem) return
  const settings = {
    ...form,
    name: form.name.trim(),
    dayStart: start.value.value !== MIDNIGHT && start.value.value,
  }
  store.edit((draft) => {
    for (const [field, value] of Object.entries(settings)) {
      // Another window may have changed it since, so what was not touched here is not written.
      if (Reflect.get(form, field) === Reflect.get(opened, field)) continue

      if (value) Reflect.set(draft, field, value)
      else Reflect.deleteProperty(draft, field)
    }
  })
  panels.settings = false
}
</script>

<template>
  <ElDialog
    v-model="panels.settings"
    :title="t('editing.settings.title')"
    width="32rem"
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
      <ElCheckbox v-model="form.spareModules">{{ t('editing.fields.spareModules') }}</ElCheckbox>
      <p class="note">{{ t('editing.settings.spareModules') }}</p>
    </ElForm>
    <template #footer>
      <ElButton @click="panels.settings = false">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" native-type="submit" form="scenario-settings" :disabled="!!start.problem">{{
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

.bad {
  color: var(--bad);
}
</style>
