<script setup lang="ts">
import { ElAlert, ElButton } from 'element-plus'
import { computed } from 'vue'
import { isError } from '../../../shared/problem.ts'
import { t } from '../../i18n.ts'
import { useDraftStore } from './draft-store.ts'
import { useJump } from './jump.ts'
import { useEditorPanels } from './panels-store.ts'
import FirstPlanSteps from './FirstPlanSteps.vue'

const drafts = useDraftStore()
const panels = useEditorPanels()
const jump = useJump()

const errors = computed(() => drafts.problems.filter(isError))

function show(): void {
  panels.problems = true
  void jump(errors.value[0].path ?? ['tasks'])
}
</script>

<template>
  <FirstPlanSteps v-if="drafts.isNew" />
  <ElAlert v-else-if="errors.length > 0" type="error" :closable="false" show-icon>
    <template #title>
      <span class="row">
        {{ t('editing.invalid', { n: errors.length }) }}
        <ElButton size="small" @click="show">{{ t('editing.showProblems') }}</ElButton>
      </span>
    </template>
  </ElAlert>
</template>
