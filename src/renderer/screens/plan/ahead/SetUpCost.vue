<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../../../shared/collections.ts'
import { offeredPlans, type Front, type Plan } from '../../../../shared/model/front.ts'
import { likeForLike } from '../../../../shared/operations/set-up.ts'
import { differences } from '../../../../shared/planning/differences.ts'
import { balancedIndex } from '../../../../shared/planning/options.ts'
import { formatDuration } from '../../../components/common/format.ts'
import { measureOf } from '../../../components/plan/preparedness.ts'
import { t } from '../../../i18n.ts'

const { kept, free, earlier } = defineProps<{ kept: Front; free: Front; earlier: Plan }>()

const leftOut = ({ partial }: Front): number => partial?.unassigned?.length ?? 0
const fronts = computed(() => [offeredPlans(kept), offeredPlans(free)])
const matched = computed(() => likeForLike(fronts.value[0], fronts.value[1]))

const measure = computed(() => measureOf(fronts.value[0][0]))
const titles = computed(() => ({
  reserve: measure.value.words().name,
  mostReserve: measure.value.words().best,
}))

const conclusion = computed(() => {
  const lost = leftOut(kept) - leftOut(free)
  if (lost > 0) return t('ahead.cost.losesTasks', { n: lost })
  if (kept.plans.length === 0 && free.plans.length > 0) return t('ahead.cost.losesCover')
  const extra = matched.value.free ? matched.value.kept.workload - matched.value.free.workload : 0
  return extra > 0 ? t('ahead.cost.moreWork', { time: formatDuration(extra) }) : t('ahead.cost.nothing')
})

const rows = computed(() => {
  const [, freePlans] = fronts.value
  const compared = [matched.value.kept, matched.value.free ?? freePlans[balancedIndex(freePlans)]]
  const setUps = compared.map((plan) => differences(earlier, plan).setUp)
  return {
    work: compared.map(({ workload }) => formatDuration(workload)),
    reserve: compared.map(measure.value.exact),
    modules: setUps.map((changes) => sum(changes.map(({ mount, takeOff }) => mount.length + takeOff.length))),
    stations: setUps.map((changes) => changes.filter(({ station }) => station).length),
    leftOut: [kept, free].map(leftOut),
    leastWork: fronts.value.map((plans) => formatDuration(plans[0].workload)),
    mostReserve: fronts.value.map((plans) => measure.value.exact(plans[plans.length - 1])),
  }
})
</script>

<template>
  <p role="status">
    <strong>{{ conclusion }}</strong>
  </p>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('ahead.cost.figure') }}</th>
        <th class="number">{{ t('ahead.cost.kept') }}</th>
        <th class="number">{{ t('ahead.cost.free') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(cells, name) in rows" :key="name">
        <th scope="row">
          {{ name === 'reserve' || name === 'mostReserve' ? titles[name] : t(`ahead.cost.rows.${name}`) }}
        </th>
        <td v-for="(cell, column) in cells" :key="column" class="number">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody th {
  font-weight: 400;
}
</style>
