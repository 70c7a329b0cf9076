<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import type { MapPreview } from '../../../shared/api/exchange.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import PanelCard from '../common/PanelCard.vue'
import StatFigure from '../common/StatFigure.vue'
import { t } from '../../i18n.ts'
import MapSettingsFields from '../map/MapSettingsFields.vue'
import SiteMap from '../map/SiteMap.vue'

defineProps<{ map: MapPreview; draft: Draft | null }>()
defineEmits<{ graph: [graph: number] }>()
</script>

<template>
  <div class="map-review">
    <div class="settings stack">
      <div class="figures">
        <StatFigure :label="t('import.map.levels')" :value="map.levels.length" />
        <StatFigure :label="t('import.map.places')" :value="map.places" />
        <StatFigure :label="t('import.map.lifts')" :value="map.lifts.length" />
        <StatFigure :label="t('import.map.chargers')" :value="map.chargers.length" />
      </div>
      <label v-if="map.graphs.length > 1">
        {{ t('import.map.graph') }}
        <ElSelect
          :model-value="map.graph"
          :aria-label="t('import.map.graph')"
          @change="$emit('graph', $event)"
        >
          <ElOption
            v-for="{ graph, name, lanes } in map.graphs"
            :key="graph"
            :value="graph"
            :label="
              name
                ? t('import.map.vehicleOption', { name, lanes })
                : t('import.map.graphOption', { graph, lanes })
            "
          />
        </ElSelect>
      </label>
      <MapSettingsFields />
      <p class="muted">{{ t('import.map.hint') }}</p>
    </div>
    <PanelCard flush fill
      ><SiteMap v-if="draft?.site" :site="draft.site" :stations="draft.stations"
    /></PanelCard>
  </div>
</template>

<style scoped>
.map-review {
  display: grid;
  flex: 0 1 32rem;
  grid-template: minmax(0, 1fr) / 18rem minmax(0, 1fr);
  gap: var(--gap-l);
  min-height: 0;
}

.settings {
  overflow: auto;
}

.figures {
  display: flex;
  justify-content: space-between;
}
</style>
