// A shared worker holds one event stream for every tab. A browser allows a host only six connections, so a
// stream in each tab would soon leave none for requests.

/** An event's text, or whether the stream is open. */
export type Relayed = string | boolean

const tabs: MessagePort[] = []
let stream: EventSource | undefined
let open: boolean | undefined

function relay(news: Relayed): void {
  if (typeof news === 'boolean') open = news
  for (const tab of tabs) tab.postMessage(news)
}

function connect(address: string): EventSource {
  const source = new EventSource(address)
  source.onopen = () => relay(true)
  source.onerror = () => relay(false)
  source.onmessage = ({ data }: MessageEvent<string>) => relay(data)
  return source
}

addEventListener('connect', (event) => {
  const [tab] = (event as MessageEvent).ports
  tabs.push(tab)
  if (open !== undefined) tab.postMessage(open)
  // The pages name the worker after the stream's address.
  if (!stream || stream.readyState === EventSource.CLOSED) stream = connect(self.name)
})
