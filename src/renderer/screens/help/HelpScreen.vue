<script setup lang="ts">
import { Search } from '@lucide/vue'
import { ElButton, ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { useRoute } from 'vue-router'
import { saveDiagnostics } from '../../api/host.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { language, t } from '../../i18n.ts'
import { chaptersIn } from './guide.ts'
import GuideChapter from './GuideChapter.vue'

const route = useRoute()
const search = ref('')

const chapters = computed(() => chaptersIn(language()))
const current = computed(
  () => chapters.value.find(({ id }) => id === route.query.chapter) ?? chapters.value[0],
)
const matches = computed(() => {
  const words = search.value.toLowerCase().split(/\s+/)
  return chapters.value.filter(({ markdown }) => words.every((word) => markdown.toLowerCase().includes(word)))
})
</script>

<template>
  <ScreenLayout :title="t('nav.help')">
    <template #actions>
      <ElButton @click="saveDiagnostics">{{ t('settings.about.diagnostics') }}</ElButton>
    </template>
    <div class="help">
      <nav :aria-label="t('help.chapters')">
        <ElInput v-model="search" clearable :placeholder="t('help.search')" :aria-label="t('help.search')">
          <template #prefix><Search aria-hidden="true" /></template>
        </ElInput>
        <a
          v-for="{ id, title } in matches"
          :key="id"
          :href="`#/help?chapter=${id}`"
          :aria-current="id === current.id ? 'page' : undefined"
          >{{ title }}</a
        >
        <p v-if="matches.length === 0" class="muted" role="status">{{ t('help.noMatch') }}</p>
      </nav>
      <PanelCard :key="current.id" fill><GuideChapter :markdown="current.markdown" /></PanelCard>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.help {
  display: flex;
  flex: 1;
  gap: var(--gap);
  min-height: 0;
}

nav {
  width: 15rem;
  overflow: auto;
}

.el-input {
  margin-bottom: var(--gap);
}

a {
  display: block;
  padding: var(--gap-s) var(--gap);
  border-radius: var(--radius);
  outline-offset: -2px;
  color: inherit;
  text-decoration: none;
}

a:hover,
a[aria-current] {
  background: var(--surface);
  color: var(--accent);
}

a[aria-current] {
  font-weight: 600;
}
</style>
