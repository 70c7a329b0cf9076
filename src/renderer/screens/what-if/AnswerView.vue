<script setup lang="ts">
import { ElAlert } from 'element-plus'
import type { Report } from '../../../shared/what-if/report.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { t } from '../../i18n.ts'
import RowList from './RowList.vue'
import { useWhatIf } from './what-if-store.ts'

defineProps<{ report: Report }>()

const whatIf = useWhatIf()
</script>

<template>
  <ElAlert
    v-if="whatIf.isStale"
    class="stale"
    type="warning"
    :title="t('whatIf.stale')"
    :closable="false"
    show-icon
  />
  <PanelCard :title="report.title" :hint="report.subject" flush>
    <div class="finding" role="status">
      <p v-for="sentence in report.finding" :key="sentence">{{ sentence }}</p>
    </div>
    <template v-if="report.present.rows.length > 0">
      <h3>{{ report.present.title }}</h3>
      <RowList :rows="report.present.rows" />
    </template>
  </PanelCard>
  <div class="sections">
    <PanelCard v-for="{ title, rows } in report.sections" :key="title" :title flush>
      <RowList :rows />
    </PanelCard>
  </div>
  <p class="notes muted">{{ report.notes.join(' ') }}</p>
</template>

<style scoped>
.finding {
  padding: var(--gap);
  background: var(--accent-soft);
}

.finding p:first-child {
  font-size: var(--text-l);
  font-weight: 600;
}

h3 {
  padding: var(--gap-s) var(--gap) 0;
  font-size: inherit;
}

.sections {
  display: grid;
  flex: none;
  grid-template-columns: repeat(auto-fit, minmax(32rem, 1fr));
  align-items: start;
  gap: var(--gap);
}

.notes {
  font-size: var(--text-s);
}
</style>
