<script setup lang="ts">
import MapSymbol from './MapSymbol.vue'
import type { SymbolKind } from './symbols.ts'

defineProps<{ kind: SymbolKind }>()
</script>

<template>
  <svg viewBox="-11 -11 22 22" aria-hidden="true"><MapSymbol :kind /></svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 1.125rem;
}
</style>
