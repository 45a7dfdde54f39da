/** The page's half of `remote-page.js`. An uncaught error on the page fails the request in hand. */
export async function answer(handle) {
  const uncaught = []
  addEventListener('error', (event) => uncaught.push(event.error ?? new Error(event.message)))
  addEventListener('unhandledrejection', (event) => uncaught.push(event.reason))

  for (let reply = {}; ;) {
    const response = await fetch('/next', { method: 'POST', body: JSON.stringify(reply) })
    try {
      reply = { value: await handle(await response.json()) }
      if (uncaught.length) throw uncaught.splice(0)[0]
    } catch (error) {
      reply = { error: `${error?.message}\n${error?.stack}` }
    }
  }
}
