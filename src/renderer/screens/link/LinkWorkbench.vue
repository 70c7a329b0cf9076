<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import type { FoundRobot, LinkSetUp } from '../../../shared/api/link.ts'
import {
  HAND_OVER_SECTION,
  handOverSettings,
  type HandOverSettings as Names,
} from '../../../shared/hand-over/settings.ts'
import type { LinkMode } from '../../../shared/link/settings.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import { send } from '../../api/client.ts'
import { notify } from '../../components/common/feedback.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import HandOverSettings from '../../components/hand-over/HandOverSettings.vue'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import ConnectionFields from './ConnectionFields.vue'
import CorrectionList from './CorrectionList.vue'
import FoundRobots from './FoundRobots.vue'
import { following, withName } from './matching.ts'
import ModeCard from './ModeCard.vue'
import { switchOff, useSetUp } from './use-set-up.ts'

const { scenarioId, scenario, initial } = defineProps<{
  scenarioId: string
  scenario: Pick<Scenario, 'robots' | 'modules' | 'tasks' | 'site'>
  initial: LinkSetUp
}>()

const link = useLink()
const setUp = useSetUp(scenarioId, initial)
const { busy, run } = useBusy()
/** Counts the changes made from the robots found, so that the names' fields are read again. */
const renamings = ref(0)

const setMode = (mode: LinkMode) => run(mode, () => (mode === 'off' ? switchOff() : setUp.save(mode)))

async function save(): Promise<void> {
  await setUp.save(link.mode)
  notify(t('linkView.form.saved'))
}

async function rename(change: (names: Names) => Names): Promise<void> {
  const section = { section: HAND_OVER_SECTION, scenarioId }
  await send('sections-set', {
    ...section,
    value: change(handOverSettings(await send('sections-get', section))),
  })
  renamings.value++
}

async function match(name: string, robot: string): Promise<void> {
  const ids = scenario.robots.map(({ id }) => id)
  await rename((names) => withName(names, ids, robot, name))
  void run('test', setUp.test)
}

async function follow(found: FoundRobot): Promise<void> {
  await rename((names) => following(names, found, setUp.form.protocol))
  setUp.form.topicPrefix = found.topicPrefix ?? ''
  await setUp.test()
}
</script>

<template>
  <ModeCard :robots="scenario.robots.length" @choose="setMode" />
  <div class="columns">
    <div class="stack">
      <PanelCard
        :title="t('linkView.form.title')"
        :hint="setUp.isEdited ? t('linkView.form.unsaved') : undefined"
      >
        <template #actions>
          <ElButton
            :loading="busy === 'test'"
            :disabled="!setUp.form.address"
            @click="run('test', setUp.test)"
          >
            {{ t('linkView.form.test') }}
          </ElButton>
          <ElButton type="primary" :disabled="!setUp.isEdited" @click="run('save', save)">
            {{ t('common.save') }}
          </ElButton>
        </template>
        <ConnectionFields
          v-model:form="setUp.form"
          v-model:login="setUp.login"
          :has-password="!!setUp.kept"
          :kept-in="setUp.saved.credentialsKeptIn"
          @forget="run('forget', () => setUp.forget(link.mode))"
        />
      </PanelCard>
      <CorrectionList :scenario-id :scenario />
    </div>
    <div class="stack">
      <FoundRobots
        v-if="setUp.tested"
        :tested="setUp.tested"
        :robots="scenario.robots"
        :aria-busy="busy === 'test'"
        @match="(name, robot) => run(`match ${name}`, () => match(name, robot))"
        @follow="(found) => run('test', () => follow(found))"
      />
      <PanelCard :title="t('linkView.names')" :hint="t('linkView.namesHint')">
        <HandOverSettings :key="renamings" :scenario-id :scenario />
      </PanelCard>
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 30rem), 1fr));
  gap: var(--gap);
}
</style>
