<script setup lang="ts">
import { toHtml } from './guide.ts'

defineProps<{ markdown: string }>()
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- our own bundled guide, rendered with raw HTML turned off -->
  <article class="guide" v-html="toHtml(markdown)" />
</template>

<style>
.guide {
  max-width: 52rem;
  margin: 0 auto;
  padding: var(--gap-l);
  font-size: var(--text-l);
  line-height: 1.6;
}

.guide h1 {
  font-size: 1.625rem;
}

.guide :is(h2, h3) {
  margin-top: 1.6em;
  font-size: 1.125rem;
}

.guide :is(p, ul, ol, table, pre) {
  margin: 0.7em 0;
}

.guide img {
  max-width: 100%;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.guide a:not([href]) {
  color: inherit;
}

.guide table {
  width: 100%;
  border-collapse: collapse;
}

.guide :is(th, td) {
  padding: var(--gap-s) var(--gap) var(--gap-s) 0;
  border-bottom: 1px solid var(--line);
  text-align: start;
  vertical-align: top;
}

.guide code {
  padding: 0.1em 0.3em;
  border-radius: 0.25rem;
  background: var(--surface-hover);
  font: 0.875em var(--font-mono);
  white-space: pre-wrap;
}
</style>
