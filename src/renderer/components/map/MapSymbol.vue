<script setup lang="ts">
import type { SymbolKind } from './symbols.ts'

defineProps<{ kind: SymbolKind }>()

const SHAPES: Record<SymbolKind, { body: string; sign?: string }> = {
  station: { body: 'M0-10 8.7-5v10L0 10-8.7 5V-5z', sign: 'M1.5-6-4 1h3.5l-1 5L4-1H.5z' },
  lift: { body: 'M-7-8H7V8H-7z', sign: 'M0-6l4 5h-8zM0 6l4-5h-8z' },
  stop: { body: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0' },
  unreachable: { body: 'M0-9 9.5 7.5h-19z', sign: 'M-1-3.5h2V2h-2zM-1 3.5h2v2h-2z' },
}
</script>

<template>
  <g :class="kind">
    <path class="body" :d="SHAPES[kind].body" />
    <path class="sign" :d="SHAPES[kind].sign" />
  </g>
</template>

<style scoped>
.body {
  stroke: var(--surface);
  stroke-linejoin: round;
}

.sign {
  fill: var(--surface);
}

.station .body {
  fill: var(--honey);
}

.station .sign {
  fill: var(--nav);
}

.lift .body {
  fill: var(--text-muted);
}

.stop .body {
  fill: var(--accent);
}

.unreachable .body {
  fill: var(--bad);
}
</style>
