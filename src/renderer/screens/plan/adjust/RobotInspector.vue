<script setup lang="ts">
import { ElCheckbox, ElOption, ElSelect } from 'element-plus'
import type { Day, DayModule, DayStation } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/timeline/evaluate.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import type { Timeline } from '../../../../shared/timeline/lay-out.ts'
import { setModules, setStation } from '../../../../shared/planning/edits.ts'
import { formatDuration } from '../../../components/common/format.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import UseMeter from '../../../components/plan/UseMeter.vue'
import ChargeFacts from './ChargeFacts.vue'
import PinButton from './PinButton.vue'

const { plan, evaluation, timeline } = defineProps<{
  day: Day
  plan: Plan
  evaluation: Evaluation
  timeline: Timeline
}>()
const choice = useChoiceStore()

const freeDocks = (station: DayStation): number =>
  Math.max(0, station.capacity - evaluation.robots.filter((robot) => robot.station === station).length)

const onShelf = (module: DayModule): number =>
  Math.max(0, module.stock - evaluation.robots.filter(({ modules }) => modules.includes(module)).length)

function toggle(module: DayModule): void {
  const { robot, modules } = timeline
  const after = modules.includes(module) ? modules.filter((other) => other !== module) : [...modules, module]
  choice.apply(
    setModules(
      plan,
      robot.id,
      after.map(({ id }) => id),
    ),
  )
}
</script>

<template>
  <div>
    <PinButton :ids="[timeline.robot.id]" kind="robots" />
    <h3>{{ timeline.robot.label }}</h3>
    <p class="muted">{{ t('plan.adjust.trips', { n: timeline.trips.length }) }}</p>
  </div>
  <dl class="facts">
    <dt>{{ t('planView.use.station') }}</dt>
    <dd>
      <ElSelect
        :model-value="timeline.station.id"
        size="small"
        :aria-label="t('planView.use.station')"
        @change="choice.apply(setStation(plan, timeline.robot.id, $event))"
      >
        <ElOption
          v-for="station in day.stations"
          :key="station.id"
          :value="station.id"
          :label="station.label"
        >
          {{ station.label }}
          <span class="muted">{{ t('plan.adjust.freeDocks', { n: freeDocks(station) }) }}</span>
        </ElOption>
      </ElSelect>
    </dd>
    <dt>{{ t('planView.work') }}</dt>
    <dd>{{ formatDuration(timeline.workload) }}</dd>
    <template v-if="timeline.robot.energy < Infinity">
      <dt>{{ t('plan.adjust.limit') }}</dt>
      <dd>
        {{ formatDuration(timeline.robot.energy) }}
        <span :class="timeline.energyLeft < 0 ? 'over' : 'muted'">
          {{
            t(`plan.adjust.${timeline.energyLeft < 0 ? 'overLimit' : 'underLimit'}`, {
              time: formatDuration(Math.abs(timeline.energyLeft)),
            })
          }}
        </span>
      </dd>
    </template>
    <ChargeFacts v-if="timeline.charge" :day :charge="timeline.charge" />
    <dt>{{ t('plan.adjust.slots') }}</dt>
    <dd><UseMeter :used="timeline.modules.length" :of="timeline.robot.slots" /></dd>
  </dl>
  <div role="group" :aria-label="t('plan.adjust.modules')">
    <div v-for="module in day.modules" :key="module.id" class="module row">
      <ElCheckbox :model-value="timeline.modules.includes(module)" size="small" @change="toggle(module)">
        <ModuleTag :id="module.id" :modules="day.scenario.modules" />
      </ElCheckbox>
      <span class="muted">
        {{
          timeline.robot.fits.includes(module.index)
            ? t('plan.adjust.onShelf', { n: onShelf(module) })
            : t('plan.adjust.unfit')
        }}
      </span>
    </div>
  </div>
</template>

<style scoped>
.over {
  color: var(--bad);
}

.module-tag {
  line-height: 1.4;
}

.module {
  justify-content: space-between;
  font-size: var(--text-s);
}
</style>
