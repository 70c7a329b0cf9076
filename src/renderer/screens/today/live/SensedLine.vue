<script setup lang="ts">
// What one robot last reported. It reads the link itself, so a report draws this line again and nothing else.
import { Radio } from '@lucide/vue'
import { computed } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import { formatDuration, formatPercent } from '../../../components/common/format.ts'
import { t } from '../../../i18n.ts'
import { useLink } from '../../../stores/link.ts'
import { describeAge, describePlace, toneOf } from './words.ts'

const { day, robot } = defineProps<{ day: Day; robot: string }>()

const link = useLink()
const sensed = computed(() => link.robots.get(robot))
const tone = computed(() => (sensed.value ? toneOf(sensed.value) : 'stale'))

const facts = computed(() => {
  if (!sensed.value) return [t('linkView.sensed.unheard')]
  const { isStale, activity, hindrance, charge, lateMinutes } = sensed.value
  const facts = [
    isStale && describeAge(sensed.value, link.now),
    hindrance ? t(`linkView.sensed.hindrance.${hindrance}`) : t(`linkView.sensed.activity.${activity}`),
    describePlace(day.scenario.site?.locations, sensed.value),
    charge !== undefined && t('linkView.sensed.charge', { percent: formatPercent(charge / 100) }),
    lateMinutes > 0 && t('linkView.sensed.late', { time: formatDuration(lateMinutes) }),
  ]
  return facts.filter(Boolean)
})
const errors = computed(() => sensed.value?.errors.join(t('today.happened.separator')))
</script>

<template>
  <div class="sensed" :class="tone">
    <strong class="source"
      ><Radio aria-hidden="true" />{{
        t(sensed?.isStale ? 'linkView.sensed.old' : 'linkView.sensed.label')
      }}</strong
    >
    <span>
      <template v-for="(fact, place) in facts" :key="place"
        >{{ place ? ' · ' : '' }}<span class="fact">{{ fact }}</span></template
      >
    </span>
    <q v-if="errors" :title="errors">{{ errors }}</q>
  </div>
</template>

<style scoped>
.sensed {
  --tone: var(--good);

  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: auto minmax(0, 1fr);
  column-gap: 0.5rem;
  margin-block: 0.125rem;
  padding: 0.0625rem var(--gap-s);
  border: 1px solid var(--tone);
  border-radius: 0.25rem;
  background: var(--surface);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}

.source {
  display: flex;
  align-items: center;
  align-self: start;
  gap: 0.25em;
  color: var(--tone);
}

/* A line breaks between facts, and not inside one. */
.fact {
  display: inline-block;
}

q {
  display: -webkit-box;
  grid-column: 2;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.warn {
  --tone: var(--warn);
}

.bad {
  --tone: var(--bad);
}

.stale {
  --tone: var(--text-muted);

  border-style: dashed;
  background: var(--surface-sunken);
  color: var(--text-muted);
}
</style>
