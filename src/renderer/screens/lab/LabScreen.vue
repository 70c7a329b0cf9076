<script setup lang="ts">
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { ref } from 'vue'
import NoScenario from '../../components/common/NoScenario.vue'
import PlanningDatePicker from '../../components/planning-date/PlanningDatePicker.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import BoundsView from './BoundsView.vue'
import StudyView from './StudyView.vue'
import ThinningView from './ThinningView.vue'

const VIEWS = { study: StudyView, bounds: BoundsView, thinning: ThinningView }

const workspace = useWorkspace()
const view = ref<keyof typeof VIEWS>('study')
</script>

<template>
  <ScreenLayout :title="t('nav.lab')">
    <template #toolbar>
      <ElRadioGroup v-model="view" :aria-label="t('lab.tabs.label')">
        <ElRadioButton v-for="(_, name) in VIEWS" :key="name" :value="name">
          {{ t(`lab.tabs.${name}`) }}
        </ElRadioButton>
      </ElRadioGroup>
    </template>
    <template v-if="workspace.scenarioId && view !== 'thinning'" #actions>
      <PlanningDatePicker />
    </template>
    <component :is="VIEWS[view]" v-if="workspace.scenarioId || view === 'thinning'" />
    <NoScenario v-else />
  </ScreenLayout>
</template>
