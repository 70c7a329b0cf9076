<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { useRouter } from 'vue-router'
import type { HistoryEntry } from '../../../shared/api/history.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { formatDate, formatDuration, formatInstant } from '../../components/common/format.ts'
import { measureOf } from '../../components/plan/preparedness.ts'
import { t } from '../../i18n.ts'
import DispatchTags from './DispatchTags.vue'
import { linkTo } from './links.ts'
import { useHistorySearch } from './search-store.ts'

defineProps<{ entries: HistoryEntry[] }>()

const search = useHistorySearch()
const router = useRouter()

/** The whole row leads to its record, but for the tick, and the link that does so already. */
function open(entry: HistoryEntry, { target }: MouseEvent): void {
  if (target instanceof Element && !target.closest('.tick, a')) void router.push(linkTo(entry))
}

const inWords = (plan: Omit<Objectives, 'workload'>): string => measureOf(plan).alone(plan)
const titleOf = (entry: HistoryEntry): string =>
  t(`history.kinds.${entry.type === 'run' ? 'run' : entry.kind}`)
const madeAt = (entry: HistoryEntry): string =>
  formatInstant(entry.type === 'run' ? entry.startedAt : entry.dispatchedAt, entry.timeZone)
</script>

<template>
  <table class="data-table">
    <thead>
      <tr>
        <th class="tick">
          <span class="visually-hidden">{{ t('history.compare') }}</span>
        </th>
        <th>{{ t('history.columns.day') }}</th>
        <th>{{ t('history.columns.what') }}</th>
        <th>{{ t('history.columns.who') }}</th>
        <th class="number">{{ t('planView.workload') }}</th>
        <th class="number">{{ t('calls.measure.preparedness') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="entry in entries" :key="entry.id" @click="open(entry, $event)">
        <td class="tick">
          <ElCheckbox
            :model-value="search.ticked.some(({ id }) => id === entry.id)"
            :aria-label="t('history.tick', { what: titleOf(entry), when: madeAt(entry) })"
            @change="search.toggle(entry)"
          />
        </td>
        <td class="day">
          {{ formatDate(entry.date) }}
          <p class="detail" :title="entry.scenarioName">{{ entry.scenarioName }}</p>
        </td>
        <td class="what">
          <div class="row">
            <RouterLink :to="linkTo(entry)">{{ titleOf(entry) }}</RouterLink>
            <DispatchTags v-if="entry.type === 'dispatch'" :dispatch="entry" />
          </div>
          <p v-if="entry.type === 'run'" class="detail">
            {{ t('history.run.plans', { n: entry.plans }) }}
            <template v-if="entry.stopped">· {{ t('history.run.stopped') }}</template>
          </p>
          <p v-else class="detail" :title="entry.reason || entry.note">
            {{ entry.reason || entry.note || t('history.trips', { n: entry.trips }) }}
          </p>
        </td>
        <td class="who">
          <p v-if="entry.type === 'dispatch'" class="truncate" :title="entry.operator">
            {{ entry.operator }}
          </p>
          <p class="detail">{{ madeAt(entry) }}</p>
        </td>
        <template v-if="entry.type === 'dispatch'">
          <td class="number">{{ formatDuration(entry.workload) }}</td>
          <td class="number">{{ inWords(entry) }}</td>
        </template>
        <template v-else-if="entry.leastWorkload !== null && entry.mostReserve !== null">
          <td class="number muted">
            {{ t('history.run.from', { least: formatDuration(entry.leastWorkload) }) }}
          </td>
          <td class="number muted">
            {{
              t('calls.measure.atBest', {
                figure: inWords({ reserveMinutes: entry.mostReserve, missedCalls: entry.leastMissedCalls }),
              })
            }}
          </td>
        </template>
        <td v-else colspan="2" />
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody tr:hover {
  background: var(--surface-hover);
  cursor: pointer;
}

td {
  white-space: nowrap;
}

.data-table .tick {
  padding-right: 0;
}

.day,
.who {
  max-width: 10rem;
}

.what {
  width: 100%;
  max-width: 0;
}

.detail {
  overflow: hidden;
  color: var(--text-muted);
  font-size: var(--text-s);
  text-overflow: ellipsis;
}

a {
  font-weight: 600;
}

a:not(:hover) {
  text-decoration: none;
}
</style>
