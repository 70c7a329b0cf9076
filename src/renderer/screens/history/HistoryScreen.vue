<script setup lang="ts">
import { computed } from 'vue'
import { useRoute } from 'vue-router'
import ComparisonView from './ComparisonView.vue'
import DispatchView from './DispatchView.vue'
import { comparedIn } from './links.ts'
import RecordsView from './RecordsView.vue'
import RunView from './RunView.vue'
import TrendsView from './TrendsView.vue'

const route = useRoute()
const compared = computed(() => comparedIn(route.query.compare))
</script>

<template>
  <DispatchView v-if="route.query.dispatch" :id="String(route.query.dispatch)" />
  <RunView v-else-if="route.query.run" :id="String(route.query.run)" :key="String(route.query.run)" />
  <ComparisonView v-else-if="compared.length === 2" :entries="compared" />
  <TrendsView v-else-if="route.query.view === 'trends'" />
  <RecordsView v-else />
</template>
