<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { isError, type Problem } from '../../../shared/problem.ts'
import { t } from '../../i18n.ts'
import { formatMessage } from './format.ts'

const PAGE = 50

defineProps<{
  problems: readonly Problem[]
  /** With a listener, each problem is a button. */
  onSelect?: (problem: Problem) => void
}>()

const shown = ref(PAGE)
</script>

<template>
  <ul class="problem-list plain-list">
    <li v-for="(problem, index) in problems.slice(0, shown)" :key="index">
      <component :is="onSelect ? 'button' : 'div'" class="problem" @click="onSelect?.(problem)">
        <component
          :is="isError(problem) ? CircleAlert : TriangleAlert"
          :class="problem.severity"
          aria-hidden="true"
        />
        <span>
          <span class="visually-hidden">{{ t(`common.severity.${problem.severity}`) }}: </span>
          <strong v-if="problem.place" class="place">{{ problem.place }}</strong>
          {{ formatMessage(problem) }}
        </span>
      </component>
    </li>
    <li v-if="problems.length > shown">
      <ElButton link type="primary" @click="shown += 4 * PAGE">
        {{ t('common.showMore', { count: problems.length - shown }) }}
      </ElButton>
    </li>
  </ul>
</template>

<style scoped>
.problem {
  position: relative;
  display: flex;
  gap: 0.5rem;
  width: 100%;
  padding: 0.25rem;
  border: 0;
  border-radius: 0.25rem;
  background: none;
  color: var(--text);
  text-align: start;
  overflow-wrap: anywhere;
}

button.problem:hover {
  background: var(--surface-hover);
  cursor: pointer;
}

.place {
  margin-right: 0.25rem;
}

svg {
  margin-top: 0.15em;
  color: var(--warn);
}

svg.error {
  color: var(--bad);
}
</style>
