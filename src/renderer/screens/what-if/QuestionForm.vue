<script setup lang="ts">
import {
  ElButton,
  ElForm,
  ElFormItem,
  ElInputNumber,
  ElOption,
  ElRadioButton,
  ElRadioGroup,
  ElSelect,
} from 'element-plus'
import { computed, ref } from 'vue'
import { hasRates } from '../../../shared/model/call-rates.ts'
import { ASKS, MOST_AT_ONCE_PERCENT } from '../../../shared/what-if/answer.ts'
import CallsDialog from '../../components/calls/CallsDialog.vue'
import PanelCard from '../../components/common/PanelCard.vue'
import StartStopButton from '../../components/common/StartStopButton.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useWhatIf } from './what-if-store.ts'

const MORE_WORK = [10, 20, 30, 50, 100]

const workspace = useWorkspace()
const whatIf = useWhatIf()
const { form } = whatIf
const asksForCalls = ref(false)
const isRunning = computed(() => whatIf.job?.state === 'running')
const expectsCalls = computed(() => workspace.scenario?.modules.some(hasRates))
</script>

<template>
  <PanelCard>
    <div class="question">
      <ElForm
        class="fields"
        label-position="top"
        :disabled="isRunning"
        :aria-label="t('whatIf.form.label')"
        @submit.prevent
      >
        <ElFormItem :label="t('whatIf.form.ask')">
          <ElRadioGroup v-model="form.ask">
            <ElRadioButton v-for="ask in ASKS" :key="ask" :value="ask">{{
              t(`whatIf.form.asks.${ask}`)
            }}</ElRadioButton>
          </ElRadioGroup>
        </ElFormItem>
        <ElFormItem v-if="form.ask === 'smallestFleet' && expectsCalls" :label="t('whatIf.form.atOnce')">
          <ElInputNumber
            v-model="form.atOncePercent"
            :min="0"
            :max="MOST_AT_ONCE_PERCENT"
            :precision="0"
            :controls="false"
            value-on-clear="min"
            align="left"
          />
        </ElFormItem>
        <ElFormItem :label="t('whatIf.form.period')" class="choice wide">
          <ElSelect v-model="form.week">
            <ElOption :value="false" :label="t('whatIf.form.periods.day')" />
            <ElOption :value="true" :label="t('whatIf.form.periods.week')" />
          </ElSelect>
        </ElFormItem>
        <ElFormItem :label="t('whatIf.form.work')" class="choice">
          <ElSelect v-model="form.moreWorkPercent">
            <ElOption :value="0" :label="t('whatIf.form.asRostered')" />
            <ElOption
              v-for="percent in MORE_WORK"
              :key="percent"
              :value="percent"
              :label="t('whatIf.form.moreWork', { percent })"
            />
          </ElSelect>
        </ElFormItem>
        <ElFormItem :label="t('whatIf.form.search')" class="choice">
          <ElSelect v-model="form.long">
            <ElOption :value="false" :label="t('whatIf.form.searches.usual')" />
            <ElOption :value="true" :label="t('whatIf.form.searches.long')" />
          </ElSelect>
        </ElFormItem>
      </ElForm>
      <StartStopButton
        class="what-if-action"
        :type="isRunning ? 'default' : 'primary'"
        :running="isRunning"
        :start="whatIf.start"
        :stop="whatIf.stop"
      >
        {{ t(isRunning ? 'whatIf.form.stop' : 'whatIf.form.start') }}
      </StartStopButton>
    </div>
    <p v-if="!expectsCalls" class="hint muted row">
      {{ t('whatIf.form.noRates') }}
      <ElButton size="small" :disabled="isRunning" @click="asksForCalls = true">{{
        t('calls.dialog.open')
      }}</ElButton>
    </p>
    <CallsDialog v-if="asksForCalls" @close="asksForCalls = false" />
  </PanelCard>
</template>

<style scoped>
.question,
.fields {
  display: flex;
  align-items: flex-end;
  gap: var(--gap-s) var(--gap);
}

.fields {
  flex: 1;
  flex-wrap: wrap;
}

.el-form-item {
  margin: 0;
}

.choice {
  width: 10.5rem;
}

.wide {
  width: 12rem;
}

.hint {
  margin-top: var(--gap-s);
  font-size: var(--text-s);
}
</style>
