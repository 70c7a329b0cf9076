/** The print frame runs no script, and says so of those that the tests add to every frame. */
const OUR_SCRIPTS_BLOCKED = "Blocked script execution in 'about:srcdoc'"

/** Collects what no journey may cause: errors in the console, policy violations, and requests to others. */
export async function watchForFaults(context, address, faults) {
  const { protocol, host } = new URL(address)
  context.on('weberror', (failure) => faults.push(`Uncaught: ${failure.error().stack}`))
  context.on('console', (entry) => {
    if (entry.type() === 'error' && !entry.text().startsWith(OUR_SCRIPTS_BLOCKED))
      faults.push(`Console: ${entry.text()} (${entry.location().url})`)
  })
  await context.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', (event) =>
      console.error(`Policy violation: ${event.violatedDirective} ${event.blockedURI}`),
    ),
  )
  context.on('request', (request) => {
    const url = new URL(request.url())
    const own = ['data:', 'blob:'].includes(url.protocol) || (url.protocol === protocol && url.host === host)
    if (!own) faults.push(`A request left the app: ${url}`)
  })
}
