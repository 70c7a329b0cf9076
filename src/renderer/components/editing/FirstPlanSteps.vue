<script setup lang="ts">
import { Check, CircleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { placesOf } from '../../../shared/editing/set-up.ts'
import { isError } from '../../../shared/problem.ts'
import { t } from '../../i18n.ts'
import { useDraftStore } from './draft-store.ts'
import { screenOf, useJump } from './jump.ts'
import { useEditorPanels } from './panels-store.ts'
import QuickFixes from './QuickFixes.vue'

const drafts = useDraftStore()
const panels = useEditorPanels()
const [route, router, jump] = [useRoute(), useRouter(), useJump()]

function stepOf(screen: 'site' | 'fleet' | 'roster', n: number, isOptional = false) {
  // An empty table is a step to take, not a mistake.
  const errors = drafts.problems.filter(
    (problem) =>
      isError(problem) && problem.code !== 'editing.no.robots' && screenOf(problem.path ?? []) === screen,
  )
  if (errors.length > 0)
    return {
      screen,
      state: 'wrong',
      note: t('editing.steps.errors', { n: errors.length }),
      path: errors[0].path,
    }
  const state = n > 0 ? 'done' : isOptional ? 'skipped' : 'open'
  return { screen, state, note: t(`editing.steps.${screen}.note`, { n }), path: undefined }
}

const steps = computed(() => {
  const { robots, tasks } = drafts.draft
  const before = [
    stepOf('site', placesOf(drafts.draft).length, tasks.length + robots.length > 0),
    stepOf('fleet', robots.length),
    stepOf('roster', tasks.length),
  ]
  const isReady = before.every(({ state }) => state === 'done' || state === 'skipped')
  const hasWork = drafts.checked?.demand?.trips !== 0
  const note = t(`editing.steps.plan.${!isReady ? 'waiting' : hasWork ? 'ready' : 'noWork'}`)
  return [...before, { screen: 'plan' as const, state: 'open', note, path: undefined }]
})
const next = computed(() => steps.value.find(({ state }) => state === 'open' || state === 'wrong'))

function go({ screen, path }: (typeof steps.value)[number]): void {
  if (path) panels.problems = true
  void (path ? jump(path) : router.push({ name: screen }))
}
</script>

<template>
  <section class="set-up" :aria-label="t('editing.steps.title')">
    <ol class="plain-list">
      <li v-for="(step, at) in steps" :key="step.screen">
        <button
          type="button"
          :class="[step.state, { next: step === next }]"
          :aria-current="route.name === step.screen ? 'step' : undefined"
          @click="go(step)"
        >
          <span class="mark" aria-hidden="true">
            <Check v-if="step.state === 'done'" />
            <CircleAlert v-else-if="step.state === 'wrong'" />
            <template v-else>{{ at + 1 }}</template>
          </span>
          <strong>{{ t(`editing.steps.${step.screen}.title`) }}</strong>
          <span class="note truncate" :title="step.note">{{ step.note }}</span>
        </button>
      </li>
    </ol>
    <QuickFixes v-if="!panels.problems || route.name === 'plan'" />
  </section>
</template>

<style scoped>
.set-up {
  flex: none;
  padding: 0.25rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

ol {
  display: flex;
  gap: 0.25rem;
}

li {
  flex: 1 1 auto;
  min-width: 0;
}

ol button {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  width: 100%;
  padding: 0.3125rem 0.5rem;
  border: 0;
  border-radius: 0.25rem;
  background: none;
  color: var(--text);
  white-space: nowrap;
  cursor: pointer;
}

ol button:is(:hover, [aria-current]) {
  background: var(--surface-hover);
}

.mark {
  display: grid;
  flex: none;
  place-items: center;
  width: 1.375rem;
  height: 1.375rem;
  border-radius: 50%;
  background: var(--surface-sunken);
  font-size: var(--text-s);
  font-weight: 600;
}

.note {
  color: var(--text-muted);
}

.next .mark {
  background: var(--accent);
  color: var(--surface);
}

.done .mark {
  background: var(--good-soft);
  color: var(--good);
}

.wrong .mark {
  background: var(--bad-soft);
}

.wrong :is(.mark, .note) {
  color: var(--bad);
}
</style>
