/**
 * Runs in the page, inline and before the entry. The build marks the entry's tags with `data-belay`, which lists
 * the files that each imports.
 */
declare const BELAY_MESSAGE: string
declare const BELAY_LABEL: string

/** As `@belay/react` stores its counts: `<reloads>@<time of the last one>`. */
const COUNT = 'belay:reloads:entry'

let hasStarted: boolean | undefined
let hasTyped: boolean | undefined
let isRescuing: boolean | undefined

/** Replaces what the cache has. */
const fetchText = async (url: string | URL) => {
  const response = await fetch(url, {
    cache: 'reload',
    headers: { accept: 'text/html,*/*' },
    signal: AbortSignal.timeout(15_000),
  })
  const isFile = response.ok && !/html/.test(response.headers.get('content-type')!)
  return [await response.text(), isFile] as const
}

/** Whether `attempt` succeeds in one of three tries. */
const persist = async (attempt: () => Promise<unknown>) => {
  for (const pause of [0, 500, 2000]) {
    await new Promise((resolve) => setTimeout(resolve, pause))
    if (await attempt().catch(() => {})) return true
  }
}

const reload = () => location.reload()

/** Reloads if all that the live HTML names is there. That HTML may be newer than this page's. */
const rescue = async () => {
  const [html] = await fetchText(location.href)
  const files = await Promise.all(
    [...html.matchAll(/ data-belay="([^"]*)" \w+="([^"]+)/g)].flatMap(([, imports, url]) =>
      imports!.split(' ').map((path) => fetchText(new URL(path, new URL(url!, document.baseURI)))),
    ),
  )
  const [count, time] = `${sessionStorage[COUNT]}`.split('@')
  const reloads = Date.now() - +time! < 60_000 ? +count! : 0
  if (hasStarted || hasTyped || reloads > 1 || !files[0] || files.some(([, isFile]) => !isFile)) return
  sessionStorage[COUNT] = `${reloads + 1}@${Date.now()}`
  return sessionStorage[COUNT] && [reload()]
}

/** The app starts without its stylesheet, so that is loaded again in place. */
const restyle = async (link: HTMLLinkElement) =>
  (await fetchText(link.href))[1] &&
  new Promise((onload, onerror) => {
    const copy = Object.assign(link.cloneNode() as HTMLLinkElement, { onload, onerror })
    delete copy.dataset.belay
    link.after(copy)
  })

const isEntry = ({ target }: Event, tag: string) => (target as Element).matches?.(tag + '[data-belay]')

const listen = (type: string, listener: (event: Event) => unknown) =>
  document.addEventListener(type, listener, true)

listen('input', () => (hasTyped = true))
listen('load', (event) => (hasStarted ||= isEntry(event, 'script')))
listen('error', async (event) => {
  if (isEntry(event, 'link')) persist(() => restyle(event.target as HTMLLinkElement))
  if (!isEntry(event, 'script') || isRescuing) return
  isRescuing = true
  if ((await persist(rescue)) || hasStarted) return
  const notice = Object.assign(document.createElement('p'), {
    role: 'alert',
    style: 'margin:2em;text-align:center',
  })
  notice.append(
    BELAY_MESSAGE,
    ' ',
    Object.assign(document.createElement('button'), { textContent: BELAY_LABEL, onclick: reload }),
  )
  document.body.prepend(notice)
})

export {}
