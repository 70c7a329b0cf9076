/**
 * Shifts `Date` by `offset` milliseconds, in a page or in Node; calling it again changes the shift. Time goes on
 * passing, since charts and Vue's events need it to. It is sent as text, so it can use nothing outside itself.
 */
export function shiftClock(offset) {
  const installed = 'clockOffset' in globalThis
  globalThis.clockOffset = offset
  if (installed) return
  const realNow = Date.now
  const now = () => realNow() + globalThis.clockOffset
  Date.now = now
  globalThis.Date = new Proxy(Date, {
    construct: (Real, parts, kind) => Reflect.construct(Real, parts.length ? parts : [now()], kind),
  })
}
