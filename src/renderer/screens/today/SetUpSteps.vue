<script setup lang="ts">
// The modules that a re-plan needs mounted. Somebody has to go and do that, so the operator confirms or declines it.
import { ElButton, ElCheckbox, ElInputNumber } from 'element-plus'
import type { Message } from '../../../shared/messages/index.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { formatMessage } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'

defineProps<{ steps: Message[]; minutes: number }>()
defineEmits<{ minutes: [number | undefined] }>()
const confirmed = defineModel<boolean>({ required: true })
</script>

<template>
  <section class="set-up" :aria-label="t('underWay.setUp.title')">
    <strong>{{ t('underWay.setUp.title') }}</strong>
    <p v-for="(step, place) in steps" :key="place">{{ formatMessage(step) }}</p>
    <div class="row">
      <ElCheckbox v-model="confirmed">{{ t('underWay.setUp.confirm') }}</ElCheckbox>
      <label class="minutes row muted">
        {{ t('underWay.setUp.minutes') }}
        <ElInputNumber
          :model-value="minutes"
          :min="1"
          :max="DAY"
          :precision="0"
          size="small"
          controls-position="right"
          @change="$emit('minutes', $event ?? minutes)"
        />
      </label>
      <ElButton size="small" @click="$emit('minutes', undefined)">{{ t('underWay.setUp.decline') }}</ElButton>
    </div>
  </section>
</template>

<style scoped>
.set-up {
  padding: 0.5rem var(--gap);
  border-radius: var(--radius);
  background: var(--accent-soft);
}

.minutes {
  flex-wrap: nowrap;
  margin-left: auto;
  white-space: nowrap;
}

.minutes .el-input-number {
  width: 6rem;
}
</style>
