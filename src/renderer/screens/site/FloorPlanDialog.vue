<script setup lang="ts">
// Sets a picture's scale by one known distance, and lays it under a floor.
import { ElButton, ElForm, ElFormItem, ElInput, ElOption, ElSelect } from 'element-plus'
import { computed, ref, useTemplateRef } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import { formatNumber } from '../../components/common/format.ts'
import FormDialog from '../../components/common/FormDialog.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { dotPath } from '../../components/map/drawing.ts'
import { distance, isPlaced, type Point } from '../../components/map/layout.ts'
import { t } from '../../i18n.ts'
import { locationsOn, setFloorPlan } from './edits.ts'
import type { Picture } from './picture.ts'
import { useSiteEditor } from './site-store.ts'

const { picture, suggestedFloor } = defineProps<{ picture: Picture; suggestedFloor: string }>()
const emit = defineEmits<{ close: [] }>()

const drafts = useDraftStore()
const editor = useSiteEditor()
const metresField = useTemplateRef('metresField')
const floorName = ref(suggestedFloor)
const typedMetres = ref('')
const clicked = ref<Point[]>([])
const anchorId = ref<string>()

const floor = computed(() => floorName.value.trim())
const places = computed(() =>
  locationsOn(editor.site, floor.value).filter((place) => isPlaced(place) && !place.junction),
)
/** In the picture's pixels. Until two points are clicked, the distance is that across the whole picture. */
const ends = computed(() =>
  clicked.value.length > 0 ? clicked.value : [0, picture.width].map((x) => ({ x, y: picture.height / 2 })),
)
const metresPerPixel = computed(() => {
  const metres = Number(
    typedMetres.value
      .normalize('NFKC')
      .replace(',', '.')
      .replace(/ ?(m|米)$/, ''),
  )
  const scale = ends.value.length === 2 ? metres / distance(ends.value[0], ends.value[1]) : NaN
  return scale > 0 && scale * picture.width < LIMITS.quantity ? scale : undefined
})
const size = computed(() => {
  const [width, height] = [picture.width, picture.height].map((side) =>
    formatNumber(side * (metresPerPixel.value ?? 0)),
  )
  return metresPerPixel.value && t('site.plan.size', { width, height })
})

function click(event: MouseEvent): void {
  const toPicture = (event.currentTarget as SVGSVGElement).getScreenCTM()?.inverse()
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture)
  clicked.value = [...(clicked.value.length === 1 ? clicked.value : []), { x, y }]
  if (clicked.value.length === 2) metresField.value?.focus()
}

function save(): void {
  const scale = metresPerPixel.value
  if (!scale) return
  const [first] = ends.value
  const anchor = places.value.find(({ id }) => id === anchorId.value)
  const plan = {
    floor: floor.value,
    image: picture.image,
    x: anchor ? (anchor.x ?? 0) - first.x * scale : 0,
    y: anchor ? (anchor.y ?? 0) - (picture.height - first.y) * scale : 0,
    width: picture.width * scale,
    height: picture.height * scale,
  }
  drafts.edit((draft) => setFloorPlan(draft, plan.floor, plan))
  editor.drawOn(plan.floor)
  emit('close')
}
</script>

<template>
  <FormDialog :title="t('site.plan.title')" width="min(60rem, 94vw)" @close="emit('close')">
    <p role="status">{{ t(clicked.length === 1 ? 'site.plan.secondPoint' : 'site.plan.hint') }}</p>
    <svg
      :viewBox="`0 0 ${picture.width} ${picture.height}`"
      role="img"
      :aria-label="t('site.plan.picture')"
      @click="click"
    >
      <image :href="picture.image" :width="picture.width" :height="picture.height" />
      <polyline class="ruler" :points="ends.map(({ x, y }) => `${x},${y}`).join(' ')" />
      <path class="ruler ends" :d="dotPath(ends)" />
    </svg>
    <ElForm label-position="top" @submit.prevent>
      <ElFormItem :label="t(clicked.length ? 'site.plan.distance' : 'site.plan.across')">
        <ElInput ref="metresField" v-model="typedMetres" inputmode="decimal" @keydown.enter="save" />
      </ElFormItem>
      <ElFormItem :label="t('site.floorMenu.name')">
        <ElInput v-model="floorName" :maxlength="LIMITS.textLength" />
      </ElFormItem>
      <ElFormItem v-if="places.length > 0 && clicked.length > 0" :label="t('site.plan.anchor')">
        <ElSelect v-model="anchorId" filterable clearable :placeholder="t('site.location.noStation')">
          <ElOption v-for="place in places" :key="place.id" :value="place.id" :label="labelOf(place)" />
        </ElSelect>
      </ElFormItem>
      <p class="muted">{{ size }}</p>
    </ElForm>
    <template #footer>
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :disabled="!metresPerPixel" @click="save">{{ t('site.plan.use') }}</ElButton>
    </template>
  </FormDialog>
</template>

<style scoped>
svg {
  width: 100%;
  height: 46vh;
  overflow: visible;
  cursor: crosshair;
}

.ruler {
  fill: none;
  stroke: #c2255c;
  stroke-linecap: round;
  stroke-width: 2px;
  vector-effect: non-scaling-stroke;
}

.ends {
  stroke-width: 10px;
}

.el-form {
  display: flex;
  align-items: end;
  gap: var(--gap);
}

.el-form-item {
  width: 15rem;
}

.el-form p {
  line-height: 2rem;
}
</style>
