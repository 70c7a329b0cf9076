<script setup lang="ts">
import { ElCheckbox, ElInput } from 'element-plus'
import { computed, reactive, watch } from 'vue'
import type { Repeat } from '../../../shared/editing/draft.ts'
import { attempt } from '../../../shared/cells/codec.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { period, readClock } from '../../../shared/cells/times.ts'
import { formatDuration, formatMessage } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'

const { repeat, suggested } = defineProps<{ repeat?: Repeat; suggested: Repeat }>()
const emit = defineEmits<{ change: [repeat: Repeat | undefined] }>()

const entered = reactive({ every: '', until: '' })
const reading = computed(() =>
  attempt(() => ({
    everyMinutes: period.read(entered.every, cellContext({})),
    until: readClock(entered.until),
  })),
)

watch(
  () => repeat,
  () =>
    Object.assign(entered, {
      every: repeat ? formatDuration(repeat.everyMinutes) : '',
      until: repeat?.until ?? '',
    }),
  { immediate: true },
)

function commit(): void {
  if (reading.value.value) emit('change', reading.value.value)
}
</script>

<template>
  <div class="repeat">
    <ElCheckbox :model-value="!!repeat" @change="emit('change', $event ? suggested : undefined)">{{
      t('roster.schedule.repeat')
    }}</ElCheckbox>
    <ElInput
      v-model="entered.every"
      size="small"
      :disabled="!repeat"
      :aria-label="t('roster.schedule.everyLabel')"
      @change="commit"
    />
    <span>{{ t('roster.schedule.until') }}</span>
    <ElInput
      v-model="entered.until"
      size="small"
      class="until"
      :disabled="!repeat"
      :aria-label="t('roster.schedule.untilLabel')"
      @change="commit"
    />
  </div>
  <p v-if="repeat && reading.problem" role="status">{{ formatMessage(reading.problem) }}</p>
</template>

<style scoped>
.repeat {
  display: flex;
  align-items: center;
  gap: var(--gap-s);
  white-space: nowrap;
}

.until {
  flex: none;
  width: 3.5rem;
}

p {
  color: var(--bad);
  font-size: var(--text-s);
}
</style>
