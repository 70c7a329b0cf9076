<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { CallOffer } from '../../../shared/operations/calls.ts'
import { setOffFor } from '../../../shared/timeline/trip.ts'
import { formatCharge } from '../../components/plan/words.ts'
import { formatDuration } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import { describeCoverEffect } from '../../components/running-day/words.ts'

const { now, offers } = defineProps<{ day: Day; now: number; offers: CallOffer[]; disabled: boolean }>()
defineEmits<{ choose: [robot: string] }>()

const hasLimits = computed(() => offers.some(({ after }) => after.energyLeft < Infinity))
const hasBatteries = computed(() => offers.some(({ after }) => after.charge))
const headings = computed(() => [
  ...(['robot', 'leaves', 'back'] as const).map((key) => t(`today.call.${key}`)),
  ...(hasLimits.value ? [t('today.call.energy')] : []),
  ...(hasBatteries.value ? [t('underWay.call.charge')] : []),
  t('today.call.cover'),
])

function describeJoining({ joins, shifted }: CallOffer): string {
  const when = joins && joins.leaves >= now ? 'Later' : ''
  return t(`underWay.call.${shifted.length ? 'shifts' : 'joins'}${when}`, { n: shifted.length })
}
</script>

<template>
  <table class="data-table offers">
    <thead>
      <tr>
        <th v-for="heading in headings" :key="heading">{{ heading }}</th>
        <th>
          <span class="visually-hidden">{{ t('common.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(offer, rank) in offers" :key="offer.after.robot.id">
        <th scope="row">
          <div>{{ offer.after.robot.label }}</div>
          <div v-if="offer.joins" class="joins muted">
            {{ describeJoining(offer) }}
          </div>
        </th>
        <td>
          {{ day.clock.time(setOffFor(offer.visit)) }}
          <span class="muted">
            {{
              offer.wait ? t('today.call.wait', { time: formatDuration(offer.wait) }) : t('today.call.atOnce')
            }}
          </span>
          <div v-if="offer.visit.start > setOffFor(offer.visit)" class="muted">
            {{ t('soFar.call.there', { time: day.clock.time(offer.visit.start) }) }}
          </div>
          <div v-if="offer.dropOff" class="muted">
            {{ t('underWay.call.delivered', { time: day.clock.time(offer.dropOff.start) }) }}
          </div>
        </td>
        <td>
          {{ day.clock.time(offer.trip.returns) }}
          <div v-if="offer.trip.returns > DAY" class="muted">{{ t('soFar.call.nextDay') }}</div>
        </td>
        <td v-if="hasLimits">
          {{ offer.after.energyLeft < Infinity ? formatDuration(offer.after.energyLeft) : '' }}
        </td>
        <td v-if="hasBatteries">
          {{ offer.after.charge && formatCharge(offer.after.charge.percentAt(offer.trip.returns)) }}
        </td>
        <td :style="{ color: `var(--${describeCoverEffect(offer).tone})` }">
          {{ describeCoverEffect(offer).text }}
        </td>
        <td class="number">
          <ElButton
            :type="rank === 0 ? 'primary' : 'default'"
            size="small"
            :disabled
            :aria-label="t('today.call.sendRobot', { robot: offer.after.robot.label })"
            @click="$emit('choose', offer.after.robot.id)"
          >
            {{ t('today.call.send') }}
          </ElButton>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.joins {
  font-weight: normal;
}
</style>
