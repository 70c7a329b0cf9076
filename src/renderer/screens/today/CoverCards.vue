<script setup lang="ts">
import { CircleCheck, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import { coverOutlooks, type CoverOutlook } from '../../../shared/operations/outlook.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { useLink } from '../../stores/link.ts'
import { t, textFor } from '../../i18n.ts'
import type { Shift } from './store.ts'

const { shift } = defineProps<{ shift: Shift }>()

const link = useLink()
const able = computed(() => ({
  ...shift.evaluation,
  robots: shift.evaluation.robots.filter(({ robot }) => !link.unable.includes(robot.id)),
}))

function describeGap(gap: CoverOutlook['gap']): string {
  if (!gap) return t('today.cover.noGap')
  const [from, to] = gap.span
  const when = `${from > shift.now ? 'later' : 'now'}${to < DAY ? 'Until' : 'Onwards'}`
  const times = { from: shift.day.clock.time(from), to: shift.day.clock.time(to) }
  return t(gap.ready > 0 ? 'today.cover.belowMinimum' : 'today.cover.none', {
    when: textFor(`today.cover.${when}`, times),
  })
}

const cards = computed(() =>
  coverOutlooks(shift.day, able.value, shift.now, shift.lateBack).map((outlook) => ({
    ...outlook,
    short: outlook.ready.length < Math.max(1, outlook.minimum),
    names: outlook.ready.map(({ label }) => label).join(t('today.separator')) || t('today.cover.nobody'),
  })),
)
</script>

<template>
  <ul v-if="cards.length" class="cover plain-list" :aria-label="t('today.cover.title')" tabindex="0">
    <li v-for="{ module, ready, minimum, gap, short, names } in cards" :key="module.id" :class="{ short }">
      <p class="count">
        <strong>{{ ready.length }}</strong>
        <span class="muted">{{ t('today.cover.ready') }}</span>
      </p>
      <h2 class="kind">
        <ModuleTag :id="module.id" :modules="shift.day.scenario.modules" />
        <span v-if="minimum" class="minimum muted">{{ t('today.cover.minimum', { minimum }) }}</span>
      </h2>
      <p class="truncate" :title="names">{{ names }}</p>
      <p class="gap" :class="{ ahead: gap }">
        <component :is="gap ? TriangleAlert : CircleCheck" aria-hidden="true" />
        {{ describeGap(gap) }}
      </p>
    </li>
  </ul>
</template>

<style scoped>
.cover {
  display: grid;
  flex: none;
  grid-auto-columns: minmax(17em, 1fr);
  grid-auto-flow: column;
  gap: var(--gap);
  overflow-x: auto;
}

li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: start;
  column-gap: var(--gap);
  padding: 0.5rem var(--gap);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

li.short {
  border-color: var(--bad);
  background: var(--bad-soft);
}

.count {
  display: grid;
  grid-row: span 3;
  place-content: center;
  text-align: center;
  font-size: var(--text-s);
}

.count strong {
  font-size: 3em;
  line-height: 1.05;
}

.kind {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--gap-s);
  min-width: 0;
}

.minimum {
  flex: none;
  font-size: var(--text-s);
  font-weight: 400;
}

.gap {
  display: flex;
  gap: 0.3em;
  color: var(--good);
  font-size: var(--text-s);
}

.gap svg {
  margin-top: 0.15em;
}

.gap.ahead {
  color: var(--warn);
}

.short :is(.count strong, .gap) {
  color: var(--bad);
}
</style>
