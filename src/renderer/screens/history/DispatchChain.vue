<script setup lang="ts">
import type { DispatchSummary } from '../../../shared/api/dispatches.ts'
import { formatInstant } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import DispatchTags from './DispatchTags.vue'
import { linkTo } from './links.ts'

defineProps<{ chain: DispatchSummary[]; openId: string; timeZone?: string }>()
</script>

<template>
  <ol class="chain plain-list">
    <li v-for="dispatch in chain" :key="dispatch.id" :class="{ open: dispatch.id === openId }">
      <span class="sequence" aria-hidden="true">{{ dispatch.sequence }}</span>
      <div class="step">
        <div class="row">
          <RouterLink
            replace
            :to="linkTo({ type: 'dispatch', id: dispatch.id })"
            :aria-current="dispatch.id === openId ? 'step' : 'false'"
          >
            {{ t(`history.kinds.${dispatch.kind}`) }}
          </RouterLink>
          <DispatchTags :dispatch />
        </div>
        <p class="muted">{{ dispatch.operator }} · {{ formatInstant(dispatch.dispatchedAt, timeZone) }}</p>
        <p v-if="dispatch.reason">{{ dispatch.reason }}</p>
        <p v-if="dispatch.note">{{ t('history.note', { note: dispatch.note }) }}</p>
      </div>
    </li>
  </ol>
</template>

<style scoped>
li {
  position: relative;
  display: flex;
  gap: 0.6rem;
  padding: 0.6rem var(--gap);
  border-bottom: 1px solid var(--line);
}

li:hover {
  background: var(--surface-sunken);
}

li.open {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.sequence {
  display: grid;
  flex: none;
  place-content: center;
  width: 1.4rem;
  height: 1.4rem;
  border: 1px solid var(--line-strong);
  border-radius: 50%;
  font-size: var(--text-s);
}

.step {
  min-width: 0;
  overflow-wrap: anywhere;
}

.row {
  row-gap: 0.15rem;
}

p {
  margin-top: 0.15rem;
  white-space: pre-line;
}

p.muted {
  font-size: var(--text-s);
}

a {
  font-weight: 600;
  text-decoration: none;
}

a::after {
  position: absolute;
  inset: 0;
  content: '';
}
</style>
