<script setup lang="ts">
import { useTemplateRef } from 'vue'
import PlanningDatePicker from '../../components/common/PlanningDatePicker.vue'
import EditorFrame from '../../components/editing/EditorFrame.vue'
import ImportButton from '../../components/editing/ImportButton.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import RosterEditor from './RosterEditor.vue'

const workspace = useWorkspace()
const importer = useTemplateRef('importer')
</script>

<template>
  <EditorFrame :title="t('nav.roster')">
    <template #actions>
      <PlanningDatePicker v-model="workspace.date" />
      <ImportButton ref="importer" kind="tasks" />
    </template>
    <RosterEditor @import="importer?.start($event)" />
  </EditorFrame>
</template>
