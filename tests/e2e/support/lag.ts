/**
 * Runs in the page. Replies come late and in any order, and events late but in order, as on a busy PC.
 * It is sent as text, so it can import nothing.
 */
export function lag(seed) {
  const MOST_MILLISECONDS = 250
  let state = seed
  const pause = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return new Promise((resolve) => setTimeout(resolve, MOST_MILLISECONDS * (state / 2 ** 32) ** 2))
  }

  const { fetch } = window
  window.fetch = (...request) => fetch(...request).finally(pause)

  const onmessage = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage')
  Object.defineProperty(MessagePort.prototype, 'onmessage', {
    ...onmessage,
    set(listener) {
      let delivered = Promise.resolve()
      onmessage.set.call(this, (event) => {
        delivered = Promise.all([delivered, pause()]).then(() => listener(event))
      })
    },
  })
}
