<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { Day } from '../../../shared/model/day.ts'
import type { Offer } from '../../../shared/operations/calls.ts'
import { formatDuration } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import { describeCoverEffect } from '../../components/running-day/words.ts'

defineProps<{ day: Day; offers: Offer[]; disabled: boolean }>()
defineEmits<{ choose: [robot: string] }>()
</script>

<template>
  <table class="data-table offers">
    <thead>
      <tr>
        <th v-for="key in ['robot', 'starts', 'back', 'energy', 'cover']" :key>
          {{ t(`today.call.${key}`) }}
        </th>
        <th>
          <span class="visually-hidden">{{ t('common.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(offer, rank) in offers" :key="offer.robotDay.robot.id">
        <th scope="row">{{ offer.robotDay.robot.label }}</th>
        <td>
          {{ day.clock.time(offer.trip.starts) }}
          <span class="muted">
            {{
              offer.wait ? t('today.call.wait', { time: formatDuration(offer.wait) }) : t('today.call.atOnce')
            }}
          </span>
        </td>
        <td>{{ day.clock.time(offer.trip.returns) }}</td>
        <td>{{ formatDuration(offer.energyLeft) }}</td>
        <td :style="{ color: `var(--${describeCoverEffect(offer).tone})` }">
          {{ describeCoverEffect(offer).text }}
        </td>
        <td class="number">
          <ElButton
            :type="rank === 0 ? 'primary' : 'default'"
            size="small"
            :disabled
            :aria-label="t('today.call.sendRobot', { robot: offer.robotDay.robot.label })"
            @click="$emit('choose', offer.robotDay.robot.id)"
          >
            {{ t('today.call.send') }}
          </ElButton>
        </td>
      </tr>
    </tbody>
  </table>
</template>
