<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { ElButton, ElSelectV2 } from 'element-plus'
import { computed } from 'vue'
import type { FoundRobot, LinkTest } from '../../../shared/api/link.ts'
import { isSerialNumber } from '../../../shared/hand-over/settings.ts'
import { labelOf, type Scenario } from '../../../shared/model/scenario.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ProblemList from '../../components/common/ProblemList.vue'
import { t } from '../../i18n.ts'

const { tested, robots } = defineProps<{ tested: LinkTest; robots: Scenario['robots'] }>()
defineEmits<{ match: [name: string, robot: string]; follow: [FoundRobot] }>()

const options = computed(() => robots.map((robot) => ({ value: robot.id, label: labelOf(robot) })))

/** One of ours whose version, manufacturer, prefix or fleet is not what the settings say. */
const misfit = computed(() => {
  const name = tested.problems.find(({ params }) => 'set' in params)?.params.name
  return tested.robots.find((found) => found.name === name)
})

const detailsOf = ({ group, version, isOnline }: FoundRobot) =>
  [group, version, !isOnline && t('linkView.test.offline')].filter(Boolean).join(' · ')
</script>

<template>
  <PanelCard :title="t('linkView.test.title')" flush>
    <template #actions>
      <ElButton v-if="misfit" type="primary" plain @click="$emit('follow', misfit)">
        {{ t('linkView.test.follow') }}
      </ElButton>
    </template>
    <div class="verdict" role="status" tabindex="0">
      <ProblemList v-if="tested.problems.length" :problems="tested.problems" />
      <p v-else class="well row"><CircleCheck aria-hidden="true" />{{ t('linkView.test.allWell') }}</p>
    </div>
    <div v-if="tested.robots.length" class="found">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ t('linkView.test.name') }}</th>
            <th scope="col">{{ t('linkView.test.ours') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(found, place) in tested.robots" :key="place">
            <td>
              <strong>{{ found.name }}</strong> <span class="muted">{{ detailsOf(found) }}</span>
            </td>
            <td>
              <ElSelectV2
                v-if="isSerialNumber(found.name)"
                :model-value="found.robot"
                :options
                size="small"
                :placeholder="t('linkView.test.notOurs')"
                filterable
                :aria-label="t('linkView.test.whichIs', { name: found.name })"
                @change="$emit('match', found.name, $event)"
              />
              <span v-else class="muted">{{ t('linkView.test.badName') }}</span>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </PanelCard>
</template>

<style scoped>
.verdict {
  max-height: 8rem;
  padding: 0.5rem var(--gap);
  overflow-y: auto;
  outline-offset: -2px;
}

.well {
  color: var(--good);
}

.found {
  max-height: 15rem;
  overflow-y: auto;
}

td {
  width: 50%;
  overflow-wrap: anywhere;
}
</style>
