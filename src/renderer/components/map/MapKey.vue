<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n.ts'
import { roundLength } from './drawing.ts'
import MapIcon from './MapIcon.vue'
import type { SymbolKind } from './symbols.ts'

const LONGEST_BAR_PIXELS = 100

const { zoom } = defineProps<{ zoom: number; kinds: SymbolKind[]; route: boolean; toScale: boolean }>()

const metres = computed(() => roundLength(LONGEST_BAR_PIXELS / zoom))
</script>

<template>
  <div class="key row muted">
    <span v-for="kind in kinds" :key="kind"> <MapIcon :kind />{{ t(`site.key.${kind}`) }} </span>
    <template v-if="route">
      <span><i />{{ t('site.key.out') }}</span>
      <span><i class="back" />{{ t('site.key.back') }}</span>
    </template>
    <span v-if="toScale" class="bar" :style="{ width: `${(metres * zoom) / 16}rem` }">{{
      t('site.metres', { metres })
    }}</span>
  </div>
</template>

<style scoped>
.key {
  gap: 0.25rem var(--gap);
  padding: var(--gap-s) var(--gap);
  font-size: var(--text-s);
}

span {
  display: flex;
  align-items: center;
  gap: 0.25rem;
  white-space: nowrap;
}

i {
  width: 1.125rem;
  border-top: 3px solid;
}

.back {
  border-top-style: dotted;
}

.bar {
  justify-content: center;
  margin-left: auto;
  border-bottom: 2px solid;
}
</style>
