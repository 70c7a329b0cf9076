<script setup lang="ts">
import { computed } from 'vue'
import { cellText, type Table } from '../../../shared/analysis/study-tables.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { textFor } from '../../i18n.ts'

const EXPLAINED = ['sDifference', 'coverage', 'rankSum', 's']

const { table } = defineProps<{ table: Table }>()

const hint = computed(() =>
  EXPLAINED.includes(table.name) ? textFor(`lab.study.hints.${table.name}`) : undefined,
)
</script>

<template>
  <PanelCard :title="table.title" :hint flush>
    <table class="data-table">
      <thead>
        <tr>
          <th
            v-for="(heading, column) in table.head"
            :key="column"
            scope="col"
            :class="{ number: column > 0 }"
          >
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, figures } in table.rows" :key="label">
          <th scope="row">{{ label }}</th>
          <td v-for="(figure, column) in figures" :key="column" class="number">
            {{ cellText(figure, table.decimals[column]) }}
          </td>
        </tr>
      </tbody>
    </table>
  </PanelCard>
</template>

<style scoped>
.data-table :is(th, td) {
  padding-inline: var(--gap-s);
  white-space: nowrap;
}

.data-table :is(th, td):first-child {
  padding-left: var(--gap);
}

.data-table :is(th, td):last-child {
  padding-right: var(--gap);
}

tbody th {
  font-weight: normal;
}
</style>
