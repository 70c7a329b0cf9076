<script setup lang="ts">
import { ElAlert, ElButton } from 'element-plus'
import type { CallLogReading } from '../../../shared/api/history.ts'
import type { RateProposal } from '../../../shared/rates/learning.ts'
import { t } from '../../i18n.ts'
import { formatDate } from '../common/format.ts'
import FormDialog from '../common/FormDialog.vue'
import ProblemList from '../common/ProblemList.vue'
import ProposedRates from './ProposedRates.vue'

defineProps<{ proposal: RateProposal; log?: CallLogReading }>()
defineEmits<{ close: []; adopt: [] }>()
</script>

<template>
  <FormDialog
    :title="
      log
        ? t('calls.log.title', { from: formatDate(log.from), to: formatDate(log.to) })
        : t('calls.proposal.title')
    "
    width="52rem"
    @close="$emit('close')"
  >
    <ProposedRates :proposal />
    <ElAlert
      v-if="log?.skipped"
      type="warning"
      :title="t('calls.log.skipped', { n: log.skipped })"
      :closable="false"
    >
      <ProblemList :problems="log.problems" />
    </ElAlert>
    <template #footer>
      <ElButton @click="$emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" @click="$emit('adopt')">{{ t('calls.proposal.adopt') }}</ElButton>
    </template>
  </FormDialog>
</template>
