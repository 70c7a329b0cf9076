<script setup lang="ts">
import { CircleArrowDown, CircleArrowUp, CircleDashed, CircleEqual, CircleHelp } from '@lucide/vue'
import type { Row } from '../../../shared/what-if/report.ts'
import { t } from '../../i18n.ts'
import MakeButton from './MakeButton.vue'

const ICONS = {
  better: CircleArrowUp,
  worse: CircleArrowDown,
  same: CircleEqual,
  tooSmall: CircleHelp,
  notTried: CircleDashed,
}

defineProps<{ rows: Row[] }>()
</script>

<template>
  <ol class="plain-list">
    <li
      v-for="({ label, detail, text, verdict, changes, needs }, place) in rows"
      :key="place"
      :class="verdict"
    >
      <component
        :is="ICONS[verdict]"
        v-if="verdict"
        role="img"
        :aria-label="t(`whatIf.verdict.${verdict}`)"
      />
      <div class="lines">
        <div class="line">
          <p>
            <b>{{ t('whatIf.line', { subject: label, text: '' }) }}</b>
            <span class="effect">{{ t('whatIf.sentence', { text }) }}</span>
            <small v-if="detail" class="muted">{{ detail }}</small>
          </p>
          <MakeButton v-if="changes" :changes :label />
        </div>
        <div v-for="need in needs" :key="need.text" class="line">
          <p>{{ need.text }}</p>
          <MakeButton v-if="need.changes" :changes="need.changes" :label="need.text" />
        </div>
      </div>
    </li>
  </ol>
</template>

<style scoped>
li,
.line {
  display: flex;
  align-items: flex-start;
  gap: var(--gap-s);
}

li {
  padding: 0.375rem var(--gap);
}

li + li {
  border-top: 1px solid var(--line);
}

li > svg {
  flex: none;
  margin-top: 0.25rem;
  font-size: 1rem;
}

.lines,
p {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

p {
  padding-block: 0.125rem;
}

b {
  font-weight: 600;
}

small {
  display: block;
  font-size: var(--text-s);
}

.better > svg {
  color: var(--good);
}

.worse > svg {
  color: var(--bad);
}

:is(.same, .tooSmall, .notTried) :is(svg, .effect) {
  color: var(--text-muted);
}
</style>
