<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import type { Difference } from '../../../shared/editing/differences.ts'
import { t } from '../../i18n.ts'
import { fieldLabel, placeOfDifference, valueLabel } from './words.ts'

const PAGE = 200

const { differences } = defineProps<{
  differences: Difference[]
  /** The headings of the two sides. */
  before: string
  after: string
}>()

const shown = ref(PAGE)

function linesOf(difference: Difference) {
  const { part, label, change, fields } = difference
  const place = placeOfDifference(difference)
  if (change === 'added') return { place, what: t('editing.added'), old: '', now: label }
  if (change === 'removed') return { place, what: t('editing.removed'), old: label, now: '' }
  return fields.map(({ field, before, after }) => ({
    place,
    what: fieldLabel(part, field),
    old: valueLabel(part, field, before),
    now: valueLabel(part, field, after),
  }))
}

const lines = computed(() => differences.slice(0, shown.value).flatMap(linesOf))
</script>

<template>
  <div class="differences" tabindex="0" role="group" :aria-label="t('editing.differences')">
    <table class="data-table">
      <thead>
        <tr>
          <th>{{ t('editing.where') }}</th>
          <th>{{ t('editing.what') }}</th>
          <th>{{ before }}</th>
          <th>{{ after }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, index) in lines" :key="index">
          <td>{{ line.place }}</td>
          <td>{{ line.what }}</td>
          <td>
            <del v-if="line.old">{{ line.old }}</del>
          </td>
          <td>
            <ins v-if="line.now">{{ line.now }}</ins>
          </td>
        </tr>
      </tbody>
    </table>
    <ElButton v-if="differences.length > shown" text type="primary" @click="shown += PAGE">
      {{ t('common.showMore', { count: differences.length - shown }) }}
    </ElButton>
  </div>
</template>

<style scoped>
.differences {
  min-height: 0;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

td {
  overflow-wrap: anywhere;
}

del,
ins {
  padding: 0.0625rem 0.25rem;
  border-radius: 0.25rem;
  background: var(--bad-soft);
  text-decoration: none;
}

ins {
  background: var(--good-soft);
}
</style>
