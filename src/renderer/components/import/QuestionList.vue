<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup } from 'element-plus'
import type { ImportQuestion } from '../../../shared/api/exchange.ts'
import { formatMessage } from '../common/format.ts'
import { t } from '../../i18n.ts'

defineProps<{ questions: ImportQuestion[] }>()
defineEmits<{ answer: [id: string, answer: string]; reveal: [question: ImportQuestion] }>()
</script>

<template>
  <section class="questions" :aria-label="t('rosters.review.questions')">
    <div v-for="question in questions" :key="question.id" class="question">
      <p>
        <strong v-if="!(question.answer ?? question.otherwise)" class="needed">{{
          t('rosters.review.needed')
        }}</strong>
        {{ formatMessage(question.text) }}
        <ElButton v-if="question.place" link type="primary" @click="$emit('reveal', question)">{{
          question.place
        }}</ElButton>
      </p>
      <ElRadioGroup
        size="small"
        :model-value="question.answer ?? question.otherwise ?? ''"
        :aria-label="formatMessage(question.text)"
        @change="$emit('answer', question.id, String($event))"
      >
        <ElRadioButton v-for="{ answer, label } in question.choices" :key="answer" :value="answer">
          {{ formatMessage(label) }}
        </ElRadioButton>
      </ElRadioGroup>
    </div>
  </section>
</template>

<style scoped>
.questions {
  flex: none;
  max-height: 30vh;
  padding: 0 var(--gap-s);
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.question {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 0.25rem 1rem;
  padding: 0.375rem 0;
}

.question + .question {
  border-top: 1px solid var(--line);
}

.needed {
  margin-right: 0.5rem;
  color: var(--bad);
}

.el-button {
  vertical-align: baseline;
}
</style>
