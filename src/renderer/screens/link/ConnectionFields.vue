<script setup lang="ts">
import { ElButton, ElCheckbox, ElForm, ElFormItem, ElInput, ElRadioButton, ElRadioGroup } from 'element-plus'
import type { LinkSetUp } from '../../../shared/api/link.ts'
import { LINK_PROTOCOLS, type Credentials, type FleetSettings } from '../../../shared/link/settings.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { chooseFile } from '../../api/host.ts'
import { attempt } from '../../components/common/feedback.ts'
import { t } from '../../i18n.ts'
import { readCertificate } from './certificate.ts'

const EXAMPLES = { vda5050: 'mqtts://broker.example:8883', rmf: 'https://rmf.example:8000' }

defineProps<{ hasPassword: boolean; keptIn: LinkSetUp['credentialsKeptIn'] }>()
defineEmits<{ forget: [] }>()
const form = defineModel<FleetSettings>('form', { required: true })
const login = defineModel<Credentials>('login', { required: true })

async function chooseCertificate(): Promise<void> {
  const file = await chooseFile('.pem,.crt,.cer,.der')
  if (file) form.value.certificate = await readCertificate(file)
}
</script>

<template>
  <ElForm class="fields" label-position="top" @submit.prevent>
    <ElFormItem :label="t('linkView.form.protocol')">
      <ElRadioGroup v-model="form.protocol">
        <ElRadioButton v-for="value in LINK_PROTOCOLS" :key="value" :value>
          {{ t(`linkView.form.protocols.${value}`) }}
        </ElRadioButton>
      </ElRadioGroup>
    </ElFormItem>
    <ElFormItem :label="t(`linkView.form.address.${form.protocol}`)">
      <ElInput
        v-model="form.address"
        :placeholder="EXAMPLES[form.protocol]"
        maxlength="2000"
        spellcheck="false"
      />
    </ElFormItem>
    <ElFormItem v-if="form.protocol === 'vda5050'" :label="t('linkView.form.username')">
      <ElInput v-model="login.username" :maxlength="LIMITS.textLength" spellcheck="false" />
    </ElFormItem>
    <ElFormItem
      :label="t(`linkView.form.password.${form.protocol}`)"
      :class="{ wide: form.protocol === 'rmf' }"
    >
      <ElInput
        v-model="login.password"
        type="password"
        autocomplete="new-password"
        :placeholder="hasPassword ? t('linkView.form.kept') : ''"
      />
    </ElFormItem>
    <p class="wide note muted">
      {{ t(`linkView.form.keptIn.${keptIn}`) }}
      <ElButton
        v-if="hasPassword && keptIn !== 'environment'"
        link
        type="primary"
        size="small"
        @click="$emit('forget')"
      >
        {{ t('linkView.form.forget') }}
      </ElButton>
    </p>
    <div class="wide" role="group" :aria-label="t('linkView.form.certificate')">
      <p class="muted">{{ t('linkView.form.certificate') }}</p>
      <div class="row">
        <ElButton @click="attempt(chooseCertificate)">{{ t('linkView.form.chooseCertificate') }}</ElButton>
        {{ t(form.certificate ? 'linkView.form.hasCertificate' : 'linkView.form.noCertificate') }}
        <ElButton v-if="form.certificate" link type="primary" @click="form.certificate = ''">
          {{ t('linkView.form.removeCertificate') }}
        </ElButton>
      </div>
    </div>
    <template v-if="form.protocol === 'vda5050'">
      <ElFormItem :label="t('linkView.form.topicPrefix')">
        <ElInput
          v-model="form.topicPrefix"
          :placeholder="t('linkView.form.standardPrefix')"
          :maxlength="LIMITS.textLength"
          spellcheck="false"
        />
      </ElFormItem>
      <ElFormItem :label="t('linkView.form.liftAction')">
        <ElInput
          v-model="form.liftAction"
          :placeholder="t('linkView.form.noLiftAction')"
          :maxlength="LIMITS.textLength"
          spellcheck="false"
        />
      </ElFormItem>
      <ElCheckbox v-model="form.setsFloor" class="wide">{{ t('linkView.form.setsFloor') }}</ElCheckbox>
    </template>
  </ElForm>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0.5rem var(--gap);
}

.el-form-item {
  margin: 0;
}

.fields :deep(.el-form-item__label) {
  margin-bottom: 0;
  color: var(--text-muted);
}

.wide {
  grid-column: span 2;
}

.note {
  margin-top: -0.25rem;
  font-size: var(--text-s);
}
</style>
