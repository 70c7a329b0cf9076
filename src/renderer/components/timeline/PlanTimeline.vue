<script setup lang="ts">
// The Gantt chart and the heat map of ready robots, on one time axis. Only the rows in sight are drawn.
import { useIdle } from '@vueuse/core'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import type { Differences } from '../../../shared/planning/differences.ts'
import type { Move } from '../../../shared/planning/edits.ts'
import type { Pinned } from '../../../shared/planning/pinning.ts'
import { t } from '../../i18n.ts'
import { timelineKeys } from './keyboard.ts'
import ReadyMap from './ReadyMap.vue'
import { changedIn, locate, openingHours, rowsOf, taskSpan, workingHours } from './rows.ts'
import type { Cursor, TaskOnTrip, TaskStatus } from './rows.ts'
import TimeAxis from './TimeAxis.vue'
import './timeline.css'
import TimelineControls from './TimelineControls.vue'
import TimelineLegend from './TimelineLegend.vue'
import TimelineRow from './TimelineRow.vue'
import { useTripMove } from './use-trip-move.ts'
import { useViewport } from './use-viewport.ts'
import { describeMoveKeys, describeRobot, describeTrip } from '../plan/words.ts'

const ZOOM_STEP = 1.5

const props = defineProps<{
  day: Day
  evaluation: Evaluation
  /** A minute of the day. */
  now?: number
  marks?: ReadonlyMap<string, TaskStatus>
  changed?: Differences
  pinned?: Pinned
  large?: boolean
  editable?: boolean
}>()

const emit = defineEmits<{
  /** Where the trip being moved is now. The parent answers with that plan's evaluation. */
  preview: [move?: Move]
  move: [move: Move]
}>()

const selected = defineModel<string>('selected')
const selectedRobot = defineModel<string>('selectedRobot')
const zoom = defineModel<number>('zoom', { default: 1 })

const scroller = useTemplateRef('scroller')
const helpId = useId()
const pointedMinute = ref<number>()
/** Whether a drag takes a whole trip or one task of it. With Shift it takes the other. */
const movesTrips = ref(true)
const rows = computed<Timeline[]>((before) => rowsOf(props.day, props.evaluation, before))
const cursor = computed(() => locate(rows.value, selected.value, selectedRobot.value))
const cursorSpan = computed(() => cursor.value?.trip && taskSpan(cursor.value))
const emphasis = computed(() => ({
  marks: props.marks,
  pinned: props.pinned,
  changed: changedIn(props.changed),
}))

const viewport = useViewport({
  scroller,
  footer: useTemplateRef('footer'),
  zoom,
  large: () => props.large,
  rowCount: () => rows.value.length,
  anchor: () => props.now ?? cursorSpan.value?.[0],
})
const { sizes, firstRow, endRow, minutesInSight } = viewport
const tripMove = useTripMove({
  viewport,
  rows: () => rows.value,
  onPreview: (move) => emit('preview', move),
  onMove: (move) => emit('move', move),
})

const sheetStyle = computed(() => {
  const { labels, row, axis, perMinute } = sizes.value
  return {
    width: `${labels + DAY * perMinute}px`,
    '--labels': `${labels}px`,
    '--row': `${row}px`,
    '--axis': `${axis}px`,
  }
})
const leftOf = (minute: number) => ({ left: `${sizes.value.labels + minute * sizes.value.perMinute}px` })

const announcement = computed(() => {
  if (!cursor.value) return ''
  const { trip, job } = cursor.value
  const row = rows.value[cursor.value.row]
  if (!trip) return describeRobot(row)
  return `${row.robot.label} · ${describeTrip(props.day, trip, job, props.marks?.get(job.id))}`
})
/** Where trips can be moved, the inspector beside the timeline describes them. */
const captioned = computed(() => !props.editable && announcement.value !== '')

function select(to?: Cursor): void {
  selected.value = to?.job?.id
  selectedRobot.value = to && !to.trip ? rows.value[to.row].robot.id : undefined
}

function press(event: PointerEvent, row: number, on?: TaskOnTrip): void {
  if (event.button !== 0) return
  tripMove.cancel()
  select(on ? { row, ...on } : { row })
  if (on && props.editable)
    tripMove.press(event, { row, ...on, wholeTrip: movesTrips.value !== event.shiftKey })
}

const onKey = timelineKeys({
  rows,
  cursor,
  tripMove,
  select,
  pickUp: (task, shift) =>
    props.editable && tripMove.pickUp({ ...task, wholeTrip: movesTrips.value !== shift }),
  zoom: (steps) => viewport.zoomBy(ZOOM_STEP ** steps).then(revealCursor),
})

function point(event: PointerEvent): void {
  const minute = Math.floor(viewport.minuteAt(event))
  pointedMinute.value = minute >= 0 && minute < DAY ? minute : undefined
}

const fitWork = () => viewport.fit(workingHours(props.day, props.now))
const open = () => viewport.fit(openingHours(props.day, rows.value, props.now)).then(revealCursor)

function revealCursor(): void {
  if (cursor.value && !tripMove.dragging()) viewport.reveal(cursor.value.row, cursorSpan.value)
}

watch([viewport.measured, () => props.day.date], open, { flush: 'post' })
watch([selected, selectedRobot, () => cursor.value?.row, () => cursorSpan.value?.[0]], revealCursor)

// A wall screen is never touched, so it follows the time; a view that somebody is using is left alone.
const { idle } = useIdle()
watch([() => props.now, idle], ([now]) => idle.value && now !== undefined && viewport.keepInSight(now))

defineExpose({ scroller })
</script>

<template>
  <div class="timeline" :class="{ large, editable, holding: tripMove.held.value }">
    <div
      ref="scroller"
      class="scroller"
      role="application"
      tabindex="0"
      :aria-label="t('planView.timeline')"
      :aria-describedby="helpId"
      @keydown="onKey"
      @blur="tripMove.cancel"
      @wheel.ctrl.prevent="viewport.zoomBy(ZOOM_STEP ** (-$event.deltaY / 200), $event)"
    >
      <div class="sheet" :style="sheetStyle">
        <TimeAxis
          :clock="day.clock"
          :per-minute="sizes.perMinute"
          :in-sight="minutesInSight"
          :tall="sizes.tall"
        />
        <div
          class="rows"
          :style="{ height: `${rows.length * sizes.row}px`, paddingTop: `${firstRow * sizes.row}px` }"
        >
          <TimelineRow
            v-for="(row, offset) in rows.slice(firstRow, endRow)"
            :key="row.robot.id"
            :row
            :per-minute="sizes.perMinute"
            :tall="sizes.tall"
            :emphasis
            :active="cursor?.row === firstRow + offset"
            :chosen="cursor?.row === firstRow + offset ? cursor : undefined"
            @press="(event, on) => press(event, firstRow + offset, on)"
          />
          <div class="lane filler"><div class="lane-label" /></div>
        </div>
        <div ref="footer" class="footer" @pointermove="point" @pointerleave="pointedMinute = undefined">
          <ReadyMap
            :day
            :evaluation
            :per-minute="sizes.perMinute"
            :in-sight="minutesInSight"
            :minute="pointedMinute ?? now"
          />
          <span v-if="now !== undefined" class="rule now" :style="leftOf(now)" />
        </div>
        <span v-if="now !== undefined" class="rule now" :style="leftOf(now)" />
        <span v-if="pointedMinute !== undefined" class="rule" :style="leftOf(pointedMinute)" />
      </div>
    </div>
    <p :id="helpId" class="visually-hidden">
      {{ t('planView.keys') }} {{ editable ? describeMoveKeys(day) : '' }}
    </p>
    <div class="bar row">
      <p :class="captioned ? 'caption' : 'visually-hidden'" aria-live="polite">{{ announcement }}</p>
      <TimelineLegend v-if="!captioned" :day :marks :changed="!!changed" />
      <!-- The caption takes the key's place, but a charge must never pass for a reading. -->
      <span v-else-if="rows.some(({ charge }) => charge)" class="key muted">
        <span class="planned-charge" /> {{ t('planView.legend.charge') }}
      </span>
      <slot name="toolbar" />
      <TimelineControls
        v-model:moves-trips="movesTrips"
        :chained="editable && !!day.chaining"
        @zoom="viewport.zoomBy(ZOOM_STEP ** $event)"
        @fit="fitWork"
      />
    </div>
  </div>
</template>

<style scoped>
.timeline {
  position: relative;
  display: flex;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  background: var(--surface);
}

.timeline.large {
  font-size: 1.3em;
}

.scroller {
  flex: 1 1 0;
  min-height: 8rem;
  margin: 2px;
  overflow: auto;
  outline-offset: 0;
  overflow-anchor: none;
  isolation: isolate;
  user-select: none;
}

.sheet {
  position: relative;
  display: flex;
  flex-direction: column;
  min-height: 100%;
  overflow-x: clip;
}

.rows {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
}

.filler {
  flex: 1;
}

.footer {
  position: sticky;
  bottom: 0;
  z-index: 5;
}

.rule {
  position: absolute;
  inset-block: 0;
  z-index: 3;
  border-left: 1px dashed var(--text-muted);
  pointer-events: none;
}

.rule.now {
  border-left: 2px solid var(--accent);
}

.key {
  flex: none;
  font-size: var(--text-s);
}

.key > span {
  display: inline-block;
  width: 1.1em;
  height: 0.7em;
}

.caption {
  flex: 1;
  font-size: 0.92em;
}

.bar {
  padding: 0.125rem var(--gap-s) 0.125rem var(--gap);
  border-top: 1px solid var(--line);
}
</style>
