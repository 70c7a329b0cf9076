<script setup lang="ts">
import { ElButton } from 'element-plus'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { CallOffer } from '../../../shared/operations/calls.ts'
import { formatDuration } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import { describeCoverEffect } from '../../components/running-day/words.ts'

defineProps<{ day: Day; offers: CallOffer[]; disabled: boolean }>()
defineEmits<{ choose: [robot: string] }>()
</script>

<template>
  <table class="data-table offers">
    <thead>
      <tr>
        <th v-for="key in ['robot', 'leaves', 'back', 'energy', 'cover'] as const" :key>
          {{ t(`today.call.${key}`) }}
        </th>
        <th>
          <span class="visually-hidden">{{ t('common.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(offer, rank) in offers" :key="offer.after.robot.id">
        <th scope="row">{{ offer.after.robot.label }}</th>
        <td>
          {{ day.clock.time(offer.trip.leaves) }}
          <span class="muted">
            {{
              offer.wait ? t('today.call.wait', { time: formatDuration(offer.wait) }) : t('today.call.atOnce')
            }}
          </span>
          <div v-if="offer.trip.starts > offer.trip.leaves" class="muted">
            {{ t('soFar.call.there', { time: day.clock.time(offer.trip.starts) }) }}
          </div>
        </td>
        <td>
          {{ day.clock.time(offer.trip.returns) }}
          <div v-if="offer.trip.returns > DAY" class="muted">{{ t('soFar.call.nextDay') }}</div>
        </td>
        <td>{{ formatDuration(offer.after.energyLeft) }}</td>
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
