<script setup lang="ts">
import { BedDouble, Hospital, Route, Stethoscope } from '@lucide/vue'
import { onMounted, shallowRef } from 'vue'
import type { SampleId, SampleSummary } from '../../../shared/api/scenarios.ts'
import { send } from '../../api/client.ts'
import { t } from '../../i18n.ts'
import { describeCounts } from './counts.ts'

const ICONS = { ward: BedDouble, clinic: Stethoscope, hospital: Hospital, chained: Route }

defineEmits<{ pick: [id: SampleId] }>()

const samples = shallowRef<SampleSummary[]>([])
onMounted(async () => (samples.value = await send('samples-list')))
</script>

<template>
  <section class="stack" aria-labelledby="samples-title">
    <div class="row">
      <h2 id="samples-title">{{ t('scenarios.fromSample') }}</h2>
      <p class="muted">{{ t('scenarios.synthetic') }}</p>
    </div>
    <div class="cards">
      <button v-for="{ id, counts } in samples" :key="id" type="button" @click="$emit('pick', id)">
        <strong class="row"
          ><component :is="ICONS[id]" aria-hidden="true" />{{ t(`scenarios.samples.${id}.name`) }}</strong
        >
        <span>{{ t(`scenarios.samples.${id}.text`) }}</span>
        <span class="counts muted">{{ describeCounts(counts) }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: var(--gap);
  min-height: 8rem;
}

button {
  display: flex;
  flex-direction: column;
  gap: var(--gap-s);
  padding: 1rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  color: inherit;
  text-align: start;
  cursor: pointer;
}

button:hover {
  border-color: var(--accent);
}

strong {
  font-size: var(--text-l);
}

svg {
  color: var(--accent);
}

.counts {
  margin-top: auto;
  font-size: var(--text-s);
}
</style>
