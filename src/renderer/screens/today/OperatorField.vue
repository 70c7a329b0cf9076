<script setup lang="ts">
import { ElInput } from 'element-plus'
import { LIMITS } from '../../../shared/model/limits.ts'
import { t } from '../../i18n.ts'
import { useToday } from './store.ts'

const today = useToday()
</script>

<template>
  <label class="operator">
    {{ t('today.operator') }}
    <ElInput v-model="today.operator" :maxlength="LIMITS.textLength" required />
  </label>
</template>

<style scoped>
.operator {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  margin-right: auto;
  white-space: nowrap;
}

.el-input {
  width: 10rem;
}
</style>
