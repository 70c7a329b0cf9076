<script setup lang="ts">
import { ElTag } from 'element-plus'
import type { DispatchSummary } from '../../../shared/api/dispatches.ts'
import { t } from '../../i18n.ts'

defineProps<{ dispatch: DispatchSummary }>()
</script>

<template>
  <ElTag
    v-if="dispatch.supersededBy || dispatch.supersedes"
    size="small"
    :type="dispatch.supersededBy ? 'info' : 'success'"
    disable-transitions
  >
    {{ t(dispatch.supersededBy ? 'history.superseded' : 'history.current') }}
  </ElTag>
  <ElTag v-if="dispatch.edited" size="small" type="info" disable-transitions>{{
    t('planView.edited')
  }}</ElTag>
  <ElTag v-if="dispatch.leftOut" size="small" type="warning" disable-transitions>
    {{ t('history.leftOut', { count: dispatch.leftOut }) }}
  </ElTag>
</template>
