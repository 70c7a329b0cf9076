<script setup lang="ts">
import { useTemplateRef } from 'vue'
import PlanningDatePicker from '../../components/planning-date/PlanningDatePicker.vue'
import EditorFrame from '../../components/editing/EditorFrame.vue'
import ImportButton from '../../components/import/ImportButton.vue'
import { t } from '../../i18n.ts'
import RosterEditor from './RosterEditor.vue'

const importer = useTemplateRef('importer')
</script>

<template>
  <EditorFrame :title="t('nav.roster')">
    <template #actions>
      <PlanningDatePicker />
      <ImportButton ref="importer" kind="tasks" />
    </template>
    <RosterEditor @import="importer?.start($event)" />
  </EditorFrame>
</template>
