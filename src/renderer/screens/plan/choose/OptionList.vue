<script setup lang="ts">
import { Siren } from '@lucide/vue'
import { computed } from 'vue'
import { hasNoReserve, optionAt, type OptionName } from '../../../../shared/planning/options.ts'
import { t, textFor } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { describeFigures } from '../../../components/plan/words.ts'

const choice = useChoiceStore()
const hasCalls = computed(() => choice.day?.modules.some(({ counts }) => counts))

/** On a front of two plans, two of the three options are one plan. */
function sameOptionAs(name: OptionName, index: number): string | undefined {
  const first = optionAt(choice.plans, index)
  return first === name ? undefined : t('plan.choose.same', { plan: textFor(`planView.options.${first}`) })
}

const entries = computed(() => {
  const single = choice.plans.length === 1
  const named = choice.options.slice(0, single ? 1 : undefined).map(({ name, index, plan }) => ({
    name,
    plan,
    title: t(single ? 'plan.choose.only' : `planView.options.${name}`),
    sameAs: single ? undefined : sameOptionAs(name, index),
    chosen: !choice.onEdit && choice.index === index,
    choose: () => choice.choose(index),
  }))
  if (!choice.edit) return named
  const edited = { name: 'edited', plan: choice.edit.plan, title: t('planView.edited'), sameAs: undefined }
  return [...named, { ...edited, chosen: choice.onEdit, choose: choice.chooseEdit }]
})
const figures = computed(() =>
  describeFigures(
    entries.value.map(({ plan }) => plan),
    choice.day ?? undefined,
  ),
)
</script>

<template>
  <div class="options">
    <button
      v-for="({ name, plan, title, sameAs, chosen, choose }, place) in entries"
      :key="name"
      :data-option="name"
      :aria-pressed="chosen"
      @click="choose"
    >
      <span class="title">
        <strong>{{ title }}</strong>
        <span v-if="hasCalls && hasNoReserve(plan)" class="unanswered"
          ><Siren aria-hidden="true" />{{ t('plan.choose.unanswered') }}</span
        >
      </span>
      <span class="figures muted truncate">{{ sameAs ?? figures[place] }}</span>
    </button>
  </div>
</template>

<style scoped>
.options {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  padding: var(--gap-s);
}

button {
  display: grid;
  flex: 0 1 33%;
  align-content: center;
  min-height: 0;
  padding: 0 0.625rem;
  border: 1px solid var(--line);
  border-radius: 0.375rem;
  background: none;
  color: inherit;
  line-height: 1.3;
  text-align: start;
  cursor: pointer;
}

button:hover {
  background: var(--surface-hover);
}

button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.title,
.unanswered {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 0.25rem;
}

.figures,
.unanswered {
  font-size: var(--text-s);
}

.unanswered {
  color: var(--bad);
  font-weight: 600;
}
</style>
