<script setup lang="ts">
import { Columns2, History, SearchX } from '@lucide/vue'
import { refDebounced } from '@vueuse/core'
import { ElButton, ElPagination } from 'element-plus'
import { computed } from 'vue'
import { listen, send } from '../../api/client.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { formatNumber } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import EntryTable from './EntryTable.vue'
import { linkToComparison } from './links.ts'
import LoadState from './LoadState.vue'
import { weeksOf } from './month.ts'
import MonthCalendar from './MonthCalendar.vue'
import { useHistorySearch } from './search-store.ts'
import SearchBar from './SearchBar.vue'
import { useLoaded } from '../../components/common/use-loaded.ts'
import ViewSwitch from './ViewSwitch.vue'

const PAGE_SIZE = 50
const TYPING_PAUSE_MS = 150

const search = useHistorySearch()
const workspace = useWorkspace()
const filter = refDebounced(
  computed(() => search.filter),
  TYPING_PAUSE_MS,
)

const {
  answer: list,
  busy,
  failed,
  reload,
} = useLoaded(
  () => ({ ...filter.value, from: search.date, to: search.date, offset: (search.page - 1) * PAGE_SIZE }),
  (question) => send('history-list', { ...question, limit: PAGE_SIZE }),
)
const { answer: days, reload: reloadDays } = useLoaded(
  () => ({
    ...filter.value,
    from: weeksOf(search.month).at(0)?.at(0),
    to: weeksOf(search.month).at(-1)?.at(-1),
  }),
  (question) => send('history-calendar', question),
)
for (const event of ['dispatch-created', 'run-ended'] as const) {
  listen(event, () => void Promise.all([reload(), reloadDays()]))
}
</script>

<template>
  <ScreenLayout :title="t('nav.history')">
    <template #toolbar><ViewSwitch current="records" /></template>
    <template v-if="list?.total || search.ticked.length" #actions>
      <span v-if="search.ticked.length < 2" class="muted">{{
        t('history.tickTwo', { n: 2 - search.ticked.length })
      }}</span>
      <ElButton :disabled="search.ticked.length < 2" @click="$router.push(linkToComparison(search.ticked))">
        <Columns2 aria-hidden="true" />{{ t('history.compare') }}
      </ElButton>
    </template>
    <div class="columns">
      <PanelCard class="month">
        <MonthCalendar
          v-model:month="search.month"
          v-model:date="search.date"
          :days="days ?? []"
          :today="workspace.today"
        />
      </PanelCard>
      <div class="stack records">
        <SearchBar />
        <PanelCard :key="search.page" fill flush :aria-busy="busy">
          <LoadState v-if="!list || failed" :failed @retry="reload" />
          <EntryTable v-else-if="list.total > 0" :entries="list.entries" />
          <EmptyState v-else-if="search.isNarrowed" :icon="SearchX" :title="t('history.noMatch.title')">
            <ElButton @click="search.clear">{{ t('history.noMatch.action') }}</ElButton>
          </EmptyState>
          <EmptyState
            v-else
            :icon="History"
            :title="t('history.empty.title')"
            :text="t('history.empty.text')"
          >
            <ElButton type="primary" @click="$router.push('/plan')">{{ t('history.empty.action') }}</ElButton>
          </EmptyState>
        </PanelCard>
        <footer v-if="list?.total" class="row">
          <span class="muted" role="status">{{
            t('history.total', { count: formatNumber(list.total) })
          }}</span>
          <ElPagination
            v-model:current-page="search.page"
            layout="prev, pager, next"
            size="small"
            hide-on-single-page
            :page-size="PAGE_SIZE"
            :total="list.total"
          />
        </footer>
      </div>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.columns {
  display: flex;
  flex: 1;
  gap: var(--gap);
  min-height: 0;
}

.month {
  align-self: start;
  width: 18rem;
}

.records {
  flex: 1;
  min-width: 0;
}

footer {
  justify-content: space-between;
}
</style>
