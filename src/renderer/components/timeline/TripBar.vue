<script setup lang="ts">
// One trip: pale where the robot travels, solid where it works and hatched where it waits.
import { Pin } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { minBy, required } from '../../../shared/collections.ts'
import type { Span } from '../../../shared/model/clock.ts'
import type { Job } from '../../../shared/model/jobs.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { tripSegments } from '../../../shared/timeline/segments.ts'
import { spanOf, type Trip } from '../../../shared/timeline/trip.ts'
import { moduleStyle } from '../common/modules.ts'
import { scale } from '../common/scale.ts'
import { describeTrip, VISIT_GLYPHS } from '../plan/words.ts'
import { across, MARK_GLYPHS, markOf, type Emphasis } from './rows.ts'

const GLYPH_PIXELS = 8
const NAME_PIXELS = 42
/** With less than this for each visit, sharp edges would turn a chained trip into a bar code. */
const VISIT_PIXELS = 9

const { row, trip, perMinute, emphasis, activeJob } = defineProps<{
  row: Timeline
  trip: Trip
  perMinute: number
  emphasis: Emphasis
  /** The tasks that a broken rule is about. */
  broken: ReadonlySet<string>
  activeJob?: Job
}>()

defineEmits<{ press: [event: PointerEvent, job: Job] }>()

const lookOf = ({ task }: Job) => moduleStyle(task.module, row.day.scenario.modules)
const fits = ([from, to]: Span, pixels: number): boolean => (to - from) * perMinute >= pixels * scale.value
const hasAny = (tasks?: ReadonlySet<string>): boolean => trip.jobs.some(({ id }) => tasks?.has(id))

const mark = computed(() => markOf(trip, emphasis.marks))
/** That of the module with the most tasks on the trip. */
const travelColour = computed(() => {
  const byModule = [...Map.groupBy(trip.jobs, ({ module }) => module).values()]
  return lookOf(required(minBy(byModule, ({ length }) => -length))[0]).colour
})

/** A visit is named on its own block, or where that is too short, on the way to it. Other travel is the bar itself. */
const parts = computed(() =>
  tripSegments(row, trip).flatMap(({ kind, span, visit }) => {
    if (!visit) return []
    const { job, step } = visit
    const isWork = kind === 'work'
    const hasRoom = fits(span, NAME_PIXELS)
    const isNamed = hasRoom && (isWork || (kind === 'travel' && !fits([visit.start, visit.end], NAME_PIXELS)))
    if (kind === 'travel' && !isNamed) return []
    const { colour, ink, glyph } = lookOf(job)
    const length = Math.max(1, trip.returns - trip.leaves)
    return {
      job,
      look: isWork ? ['service', emphasis.marks?.get(job.id)] : kind === 'wait' ? 'waiting' : 'way',
      task: isWork && step.kind !== 'dropOff' ? job.id : undefined,
      glyph: isWork && fits(span, GLYPH_PIXELS) ? (VISIT_GLYPHS[step.kind] ?? glyph) : undefined,
      name: isNamed ? job.label : undefined,
      style: {
        left: `${(100 * (span[0] - trip.leaves)) / length}%`,
        width: `${(100 * (span[1] - span[0])) / length}%`,
        '--colour': colour,
        '--ink': ink,
      },
    }
  }),
)

/** A visit can be narrower than the pointer, so the nearest one counts. */
function jobAt({ clientX, currentTarget }: PointerEvent): Job {
  const { left } = (currentTarget as HTMLElement).getBoundingClientRect()
  const minute = trip.leaves + (clientX - left) / perMinute
  return required(minBy(trip.visits, ({ start, end }) => Math.max(start - minute, minute - end))).job
}

const pointed = shallowRef<Job>()
const title = computed(() => {
  const job = trip.jobs.find((job) => job === pointed.value)
  return job && describeTrip(row.day, trip, job, emphasis.marks?.get(job.id))
})
</script>

<template>
  <div
    class="trip"
    :class="[
      mark,
      {
        active: activeJob,
        chained: trip.jobs.length > 1,
        crowded: trip.jobs.length > 1 && !fits(spanOf(trip), VISIT_PIXELS * trip.visits.length),
        broken: hasAny(broken),
        changed: hasAny(emphasis.changed.tasks),
      },
    ]"
    :style="{ ...across(spanOf(trip), Infinity), '--colour': travelColour }"
    :title
    @pointermove="pointed = jobAt($event)"
    @pointerdown="$emit('press', $event, jobAt($event))"
  >
    <div
      v-for="({ job, look, task, glyph, name, style }, place) in parts"
      :key="place"
      class="part"
      :class="[look, { chosen: job === activeJob }]"
      :style
      :data-task="task"
      :data-glyph="glyph"
    >
      <span v-if="name" class="truncate">{{ name }}</span>
    </div>
    <span v-if="hasAny(broken)" class="badge" data-glyph="!" />
    <span v-else-if="mark" class="badge" :data-glyph="MARK_GLYPHS[mark]" />
    <span v-else-if="hasAny(emphasis.pinned?.tasks)" class="badge"><Pin aria-hidden="true" /></span>
  </div>
</template>

<style scoped>
.trip {
  position: absolute;
  top: 16%;
  bottom: var(--under-trips);
  min-width: 3px;
  border-radius: 3px;
  background: color-mix(in srgb, var(--colour) 38%, var(--surface));
  outline: 1px solid var(--surface);
  cursor: var(--trip-cursor, pointer);
  touch-action: none;
}

.part {
  position: absolute;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 0.25em;
  height: 100%;
  font-size: 0.82em;
}

.way {
  justify-content: end;
  padding-inline: 0.2em;
}

.service {
  min-width: 2px;
  border-radius: 2px;
  background: var(--colour);
  color: var(--ink);
}

.chained .service {
  box-shadow: -1px 0 color-mix(in srgb, var(--surface) 60%, transparent);
}

.trip.crowded {
  background: color-mix(in srgb, var(--colour) 68%, var(--surface));
}

.crowded .service {
  border-radius: 0;
  box-shadow: none;
}

.trip.crowded .waiting {
  background: repeating-linear-gradient(
    135deg,
    transparent 0 2px,
    color-mix(in srgb, var(--surface) 45%, transparent) 2px 3px
  );
}

/* The selected task stands out of its trip, at its pick-up and its drop-off. */
.chained .service.chosen {
  z-index: 1;
  min-width: 4px;
  box-shadow:
    0 0 0 1px var(--surface),
    0 0 0 3px var(--text);
}

[data-glyph]::before {
  content: attr(data-glyph);
}

.part::before {
  font-size: 0.85em;
}

.trip.active {
  z-index: 2;
  outline: 2px solid var(--text);
}

.trip.active.chained {
  outline-width: 1px;
}

.trip.broken {
  --badge: var(--bad);

  z-index: 1;
  outline: 2px solid var(--bad);
}

.trip.broken.active {
  z-index: 2;
  outline-width: 3px;
}

.trip.done {
  --badge: var(--good);
}

/* Trouble takes the whole bar, so that it shows across a room and on the shortest trip. */
.trip.late,
.trip.failed {
  z-index: 1;
  box-shadow: 0 0 0 3px var(--badge);
}

.trip.late {
  --badge: var(--warn);
}

.trip.failed {
  --badge: var(--bad);
}

.service.failed {
  background: var(--bad);
  color: var(--surface);
  font-weight: 700;
}

.trip.failed .badge {
  top: -0.35em;
  right: -0.9em;
  outline: 1px solid var(--surface);
  font-size: 0.9em;
}

.service.cancelled {
  background: var(--line);
  color: var(--text);
  text-decoration: line-through;
}

.badge {
  position: absolute;
  top: -0.4em;
  right: -0.5em;
  z-index: 1;
  display: grid;
  place-content: center;
  width: 1.4em;
  height: 1.4em;
  border-radius: 50%;
  background: var(--badge, var(--text));
  color: var(--surface);
  font-size: 0.72em;
  font-weight: 700;
}

.badge svg {
  font-size: 0.85em;
}
</style>
