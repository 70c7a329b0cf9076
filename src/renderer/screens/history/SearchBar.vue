<script setup lang="ts">
import { Search } from '@lucide/vue'
import { ElInput, ElOption, ElSelect, ElTag } from 'element-plus'
import { ENTRY_TYPES, SEARCH_FIELDS } from '../../../shared/api/history.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { formatDate } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useHistorySearch } from './search-store.ts'

const search = useHistorySearch()
const workspace = useWorkspace()
</script>

<template>
  <div class="row" role="search">
    <ElInput
      v-model="search.text"
      class="text"
      clearable
      :maxlength="LIMITS.textLength"
      :aria-label="t('common.search')"
      :placeholder="t('history.search.placeholder')"
    >
      <template #prefix><Search aria-hidden="true" /></template>
    </ElInput>
    <ElSelect v-model="search.field" :aria-label="t('history.search.field')">
      <ElOption
        v-for="field in SEARCH_FIELDS"
        :key="field"
        :value="field"
        :label="t(`history.search.fields.${field}`)"
      />
    </ElSelect>
    <ElSelect v-model="search.type" class="wide" :aria-label="t('history.search.type')">
      <ElOption
        v-for="type in ['all', ...ENTRY_TYPES]"
        :key="type"
        :value="type"
        :label="t(`history.search.types.${type}`)"
      />
    </ElSelect>
    <ElSelect
      v-if="workspace.scenarios.length > 1"
      v-model="search.scenarioId"
      class="wide"
      clearable
      :aria-label="t('history.search.scenario')"
      :placeholder="t('history.search.allScenarios')"
    >
      <ElOption v-for="{ id, name } in workspace.scenarios" :key="id" :value="id" :label="name" />
    </ElSelect>
    <ElTag v-if="search.date" size="large" closable disable-transitions @close="search.date = undefined">
      {{ formatDate(search.date) }}
    </ElTag>
  </div>
</template>

<style scoped>
.text {
  flex: 1;
  min-width: 14rem;
}

.el-select {
  width: 8.5rem;
}

.el-select.wide {
  width: 11rem;
}
</style>
