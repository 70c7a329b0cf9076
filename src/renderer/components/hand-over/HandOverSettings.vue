<script setup lang="ts">
import { ElInput, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref, shallowRef, watch } from 'vue'
import {
  defaultSerialNumber,
  HAND_OVER_SECTION,
  handOverSettings,
  isManufacturer,
  isSerialNumber,
  STEP_ACTIONS,
  VDA_VERSIONS,
  type HandOverSettings,
} from '../../../shared/hand-over/settings.ts'
import { labelOf, type Scenario } from '../../../shared/model/scenario.ts'
import { moduleName } from '../../../shared/messages/module-names.ts'
import { send } from '../../api/client.ts'
import { attempt } from '../common/feedback.ts'
import { language, t } from '../../i18n.ts'
import SettingField from './SettingField.vue'

const { scenarioId, scenario } = defineProps<{
  scenarioId: string
  scenario: Pick<Scenario, 'robots' | 'modules'>
}>()

const DEFAULTS = handOverSettings()
const SEARCH_FROM = 30

const settings = shallowRef<HandOverSettings>()
const search = ref('')
const serials = computed(() => new Map(settings.value?.serialNumbers))
const actions = computed(() => new Map(settings.value?.actions))
const robots = computed(() =>
  scenario.robots
    .filter(({ id, name = '' }) => `${id} ${name}`.toLowerCase().includes(search.value.trim().toLowerCase()))
    .slice(0, SEARCH_FROM),
)
const version = computed({ get: () => settings.value?.vdaVersion, set: (vdaVersion) => save({ vdaVersion }) })

watch(
  () => scenarioId,
  (id) =>
    attempt(async () => {
      settings.value = undefined
      const stored = await send('sections-get', { section: HAND_OVER_SECTION, scenarioId: id })
      if (id === scenarioId) settings.value = handOverSettings(stored)
    }),
  { immediate: true },
)

function save(changes: Partial<HandOverSettings>): void {
  const value = (settings.value = handOverSettings({ ...settings.value, ...changes }))
  void attempt(() => send('sections-set', { section: HAND_OVER_SECTION, scenarioId, value }))
}

function saveFor(field: 'serialNumbers' | 'actions', id: string, text?: string): void {
  const others = settings.value?.[field].filter(([other]) => other !== id) ?? []
  save({ [field]: text ? [...others, [id, text]] : others })
}

function validateSerial(robot: string, text: string): string | undefined {
  if (!isSerialNumber(text)) return t('handOver.settings.badSerial')
  const owner = scenario.robots.find(
    ({ id }) => id !== robot && (serials.value.get(id) ?? defaultSerialNumber(id)) === text,
  )
  return owner && t('handOver.settings.serialTaken', { robot: labelOf(owner) })
}
</script>

<template>
  <div v-if="settings" class="hand-over-settings">
    <p class="muted">{{ t('handOver.settings.hint') }}</p>
    <div class="fields">
      <SettingField
        :label="t('handOver.settings.fleet')"
        :value="settings.fleet"
        :fallback="DEFAULTS.fleet"
        @save="save({ fleet: $event })"
      />
      <SettingField
        :label="t('handOver.settings.manufacturer')"
        :value="settings.manufacturer"
        :fallback="DEFAULTS.manufacturer"
        :validate="(text) => (isManufacturer(text) ? undefined : t('handOver.settings.badManufacturer'))"
        @save="save({ manufacturer: $event })"
      />
      <div>
        <div class="label">{{ t('handOver.settings.version') }}</div>
        <ElRadioGroup v-model="version" :aria-label="t('handOver.settings.version')">
          <ElRadioButton v-for="known in VDA_VERSIONS" :key="known" :value="known">{{ known }}</ElRadioButton>
        </ElRadioGroup>
      </div>
    </div>
    <fieldset v-if="scenario.modules.length">
      <legend>{{ t('handOver.settings.actions') }}</legend>
      <div class="fields">
        <SettingField
          v-for="module in scenario.modules"
          :key="module.id"
          :label="moduleName(module, language())"
          :value="actions.get(module.id)"
          :fallback="module.id"
          @save="saveFor('actions', module.id, $event)"
        />
        <SettingField
          v-for="(action, kind) in STEP_ACTIONS"
          :key="kind"
          :label="t(`handOver.settings.${kind}`)"
          :value="actions.get(action)"
          :fallback="action"
          @save="saveFor('actions', action, $event)"
        />
      </div>
    </fieldset>
    <fieldset v-if="scenario.robots.length">
      <legend>{{ t('handOver.settings.serials') }}</legend>
      <ElInput
        v-if="scenario.robots.length > SEARCH_FROM"
        v-model="search"
        class="search"
        clearable
        :aria-label="t('common.search')"
        :placeholder="t('handOver.settings.findRobot', { count: scenario.robots.length })"
      />
      <div class="fields serials">
        <SettingField
          v-for="robot in robots"
          :key="robot.id"
          :label="labelOf(robot)"
          :value="serials.get(robot.id)"
          :fallback="defaultSerialNumber(robot.id)"
          :validate="(text) => validateSerial(robot.id, text)"
          @save="saveFor('serialNumbers', robot.id, $event)"
        />
      </div>
    </fieldset>
  </div>
  <p v-else class="muted">{{ t('common.loading') }}</p>
</template>

<style scoped>
.hand-over-settings {
  display: grid;
  gap: var(--gap);
}

p {
  margin: 0;
}

fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  margin-bottom: var(--gap-s);
  padding: 0;
  color: var(--text);
  font-weight: 600;
}

.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
  gap: 0.5rem var(--gap);
}

.serials {
  max-height: 11.5rem;
  overflow-y: auto;
}

.search {
  margin-bottom: 0.5rem;
}

.label {
  color: var(--text-muted);
  font-size: var(--text-s);
}
</style>
