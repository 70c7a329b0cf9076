<script setup lang="ts">
import type { MinutesRow } from '../../../shared/api/exchange.ts'
import { t } from '../../i18n.ts'

defineProps<{ rows: MinutesRow[] }>()
</script>

<template>
  <div class="minutes" tabindex="0" role="group" :aria-label="t('site.table.title')">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ t('site.table.corner') }}</th>
          <th v-for="({ name }, to) in rows" :key="to" scope="col" class="figure">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, isNew, minutes }, from) in rows" :key="from">
          <th scope="row">
            {{ name }} <span v-if="isNew" class="new">{{ t('rosters.review.newPlace') }}</span>
          </th>
          <td v-for="(_, to) in rows" :key="to" class="figure">
            {{ from === to ? '' : minutes[to] || '–' }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted">{{ t('rosters.review.minutesHint') }}</p>
</template>

<style scoped>
.minutes {
  min-height: 0;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.data-table .figure {
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.data-table th:first-child {
  position: sticky;
  left: 0;
  white-space: nowrap;
}

.data-table thead th:first-child {
  z-index: 2;
}

.data-table tbody th {
  background: var(--surface);
}

.new {
  margin-left: var(--gap-s);
  color: var(--good);
  font-weight: 400;
}
</style>
