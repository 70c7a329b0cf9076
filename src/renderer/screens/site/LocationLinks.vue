<script setup lang="ts">
import { ArrowLeft, ArrowLeftRight, ArrowRight, X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import { z } from '../../../shared/zod.ts'
import IconButton from '../../components/common/IconButton.vue'
import NumberField from '../../components/common/NumberField.vue'
import SearchSelect from '../../components/common/SearchSelect.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import { directionFrom, farEnd, linkSeconds, removeLink, timeLink, turnLink } from './edits.ts'
import { floorName } from '../../components/map/floor-name.ts'
import { distance, type Spot } from '../../components/map/layout.ts'
import { useMapSettings } from '../../components/map/map-settings.ts'
import { useSiteEditor } from './site-store.ts'

const ARROWS = { both: ArrowLeftRight, out: ArrowRight, in: ArrowLeft }
const seconds = z.number().min(0).max(LIMITS.quantity)

const { spot } = defineProps<{ spot: Spot }>()

const drafts = useDraftStore()
const editor = useSiteEditor()
const settings = useMapSettings()
const id = computed(() => spot.location.id)

function describe({ location, floor }: Spot): string {
  const name =
    location.junction && !location.name ? t('site.links.bend', { id: location.id }) : labelOf(location)
  return floor === spot.floor ? name : `${name} · ${floorName(floor)}`
}

const links = computed(() =>
  editor.site.links.flatMap((link, index) => {
    if (link.from !== id.value && link.to !== id.value) return []
    const otherId = farEnd(id.value, link)
    const other = editor.layout.spots.get(otherId)
    return {
      link,
      index,
      other,
      otherId,
      name: other ? describe(other) : otherId,
      direction: directionFrom(id.value, link),
    }
  }),
)

/** The nearest first, whatever their floor: the other end of a lift is right above or below. */
const unlinked = computed(() => {
  const linked = new Set([id.value, ...links.value.map(({ otherId }) => otherId)])
  return [...editor.layout.spots.values()]
    .filter(({ location }) => !linked.has(location.id))
    .sort((a, b) => distance(a, spot) - distance(b, spot))
    .map((other) => ({ value: other.location.id, label: describe(other) }))
})

/** Lifts keep their times: distance says nothing about them. */
function retime(): void {
  drafts.edit((draft) => {
    for (const { index, other } of links.value) {
      if (other?.floor === spot.floor) timeLink(draft, index, linkSeconds(spot, other, settings.values))
    }
  })
}
</script>

<template>
  <section class="links" :aria-label="t('site.links.title')">
    <h3>{{ t('site.links.title') }}</h3>
    <div v-for="{ link, index, otherId, name, direction } in links" :key="index" class="link">
      <IconButton
        :icon="ARROWS[direction]"
        :label="t(`site.links.${direction}`)"
        @click="drafts.edit((draft) => turnLink(draft, index, id))"
      />
      <a class="truncate" href="#" :title="name" @click.prevent="editor.selectedId = otherId">{{ name }}</a>
      <NumberField
        :value="link.seconds"
        :label="t('site.links.seconds', { name })"
        :schema="seconds"
        @commit="drafts.edit((draft) => timeLink(draft, index, $event))"
      />
      <span class="muted">{{ t('site.links.unit') }}</span>
      <IconButton
        :icon="X"
        :label="t('site.links.remove', { name })"
        @click="drafts.edit((draft) => removeLink(draft, index))"
      />
    </div>
    <SearchSelect :choices="unlinked" :label="t('site.links.add')" @pick="editor.linkSelectedTo" />
    <p v-if="links.length > 0" class="muted">
      {{ t('site.links.kept') }}
      <ElButton link type="primary" @click="retime">{{ t('site.links.retime') }}</ElButton>
    </p>
  </section>
</template>

<style scoped>
.links {
  display: grid;
  gap: var(--gap-s);
  padding-top: var(--gap);
  border-top: 1px solid var(--line);
}

.link {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 4.25rem auto auto;
  align-items: center;
  gap: 0.25rem;
}
</style>
