/**
 * The entry guard itself. It runs inline in the page's head, before the app, and the build bundles it by itself.
 *
 * The plugins mark the entry's tags with `data-belay`, which lists the files that each imports. In any other HTML
 * the guard looks after the scripts that the server sent, from the page's origin and from `origins`.
 */
import { emit, type HoldReason } from '../chunks/events'
import { isHtml } from '../chunks/links'
import { attributeIn, mayAnswerPost, startPageOf, tagsIn, toUrl } from '../release/html'
import { reloadWithGet } from '../reload/loadPage'
import { leaveReloadedEvent } from '../reload/reloadedEvent'
import { nameOf } from '../tab/controls'
import { wrapRequests } from '../tab/requests'
import type { EntryGuardOptions } from './script'

declare const BELAY_OPTIONS: Required<EntryGuardOptions> & { slowMessage: string }

type Tag = HTMLScriptElement & HTMLLinkElement

const { message, slowMessage, reloadLabel, timeout, origins } = BELAY_OPTIONS

/** As `@belay/react` stores its counts: `<reloads>@<time of the last one>`. */
const COUNT_KEY = 'belay:reloads:entry'
const MOST_RELOADS_PER_MINUTE = 2
const MARKED_SCRIPT = 'script[data-belay]'

/** Taken before a monitor can wrap it and add headers that the asset host refuses. */
const nativeFetch = fetch

/** By tag: `true` once it has loaded, and `false` if the host has answered for it with HTML. */
const hasRun = new WeakMap<Tag, boolean>()
let hasLostImport = false
/** Names the control that the user has last entered something in. */
let control: string | undefined
let isRescuing = false
let notice: HTMLElement | undefined

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
/** An app may send events of its own to the document, under the same names. */
const onTag = (type: string, listener: (tag: Tag) => unknown) =>
  document.addEventListener(type, ({ target }) => target instanceof Element && listener(target as Tag), true)
const all = (selector: string) => [...document.querySelectorAll<Tag>(selector)]
const urlOf = (tag: Tag) => tag.src || tag.href || ''
const isMarked = () => all(MARKED_SCRIPT).length > 0

/** The scripts and preloads that the server sent. One that code adds is `async` with no attribute, or has `as`. */
const sentTags = new Promise<Tag[]>((resolve) =>
  document.addEventListener('readystatechange', () =>
    resolve(
      all('script,[rel=modulepreload]:not([as])').filter(
        (tag) =>
          !!tag.async === tag.hasAttribute('async') &&
          (!urlOf(tag) || [location.origin, ...origins].includes(`${toUrl(urlOf(tag))?.origin}`)),
      ),
    ),
  ),
)

/** React leaves this key on the node that it renders into. */
const hasReactRoot = () =>
  [document, ...all('*')].some((node) => /__reactContainer/.test(`${Object.keys(node)}`))

/** A script that a plugin has inlined fires no `load`. */
const hasStarted = () =>
  isMarked() && !hasLostImport
    ? all(MARKED_SCRIPT).every((tag) => !tag.src || hasRun.get(tag))
    : hasReactRoot()

const isBlank = () =>
  (document.body?.innerText.trim() ?? '').length <= (notice?.innerText.length ?? 0) &&
  !all('img,svg,canvas,video,input').length

function showNotice(text: string) {
  if (notice) return notice.firstChild!.replaceWith(text)
  const wasBlank = isBlank()
  notice = Object.assign(document.createElement('p'), {
    role: 'alert',
    style: 'margin:2em;text-align:center',
  })
  const button = Object.assign(document.createElement('button'), {
    textContent: reloadLabel,
    onclick: reloadWithGet,
  })
  notice.append(text, ' ', button)
  ;(document.body ?? document.documentElement).prepend(notice)
  const watch = setInterval(() => {
    if (!hasStarted() && (!wasBlank || isBlank())) return
    notice?.remove()
    clearInterval(watch)
  }, 200)
}

/** Fetches past the cache, which also replaces what the cache has. */
async function refetch(url: string | URL, tag?: Tag) {
  const init: RequestInit = {
    cache: 'reload',
    credentials: tag?.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    headers: { accept: 'text/html,*/*' },
    signal: AbortSignal.timeout(15_000),
  }
  // A classic script needs no CORS headers, and then any answer has to do.
  const response = await nativeFetch(url, init).catch((error) =>
    tag?.crossOrigin === null ? nativeFetch(url, { ...init, mode: 'no-cors' }) : Promise.reject(error),
  )
  const isFile =
    response.type === 'opaque' || (response.ok && !/html/.test(`${response.headers.get('content-type')}`))
  return { isFile, status: response.status, text: await response.text() }
}

/** Whether `attempt` succeeds in one of three tries. */
async function persist(attempt: () => Promise<unknown>) {
  for (const pause of [200, 500, 2000]) {
    await sleep(pause)
    if (await attempt().catch(() => false)) return true
  }
  return false
}

/** The files that the live HTML needs to start. */
function filesIn(html: string, failed: Tag) {
  const folder = `${toUrl('.', urlOf(failed))}`
  return tagsIn(html).flatMap((tag) => {
    const path = attributeIn(tag, 'src|href')
    const url = path && toUrl(path)
    if (!url) return []
    if (!isMarked()) return /^<s|modulepreload/i.test(tag) && url.href.startsWith(folder) ? url : []
    const imports = attributeIn(tag, 'data-belay').split(' ').filter(Boolean)
    return /\sdata-belay/.test(tag) ? [url, ...imports.map((name) => new URL(name, url))] : []
  })
}

/** Some hosts give the app to a navigation alone, and one has just brought this page. */
async function liveFiles(failed: Tag) {
  const { text, status } = await refetch(location.href)
  const files = filesIn(text, failed)
  return files.length || status !== 404 || mayAnswerPost()
    ? files
    : filesIn((await refetch(startPageOf(urlOf(failed)))).text, failed)
}

/** Returns whether one more reload is allowed, and has been counted. Without storage it throws. */
function countReload() {
  const [count, time] = `${sessionStorage.getItem(COUNT_KEY)}`.split('@').map(Number)
  const reloads = Date.now() - time! < 60_000 ? count! : 0
  if (reloads >= MOST_RELOADS_PER_MINUTE) return false
  const text = `${reloads + 1}@${Date.now()}`
  sessionStorage.setItem(COUNT_KEY, text)
  return sessionStorage.getItem(COUNT_KEY) === text
}

/** Reloads if all that the live HTML names is there. That HTML may be newer than this page's. */
async function rescue(failed: Tag, isNeeded = () => !hasStarted()) {
  if (isRescuing) return
  isRescuing = true
  const about = { file: urlOf(failed), verdict: 'entry' } as const
  let reason: HoldReason | undefined
  const isSettled = await persist(async () => {
    if (!isNeeded()) return true
    const files = await Promise.all((await liveFiles(failed)).map((url) => refetch(url, failed)))
    if (!files.length || files.some(({ isFile }) => !isFile) || !isNeeded()) return false
    reason = control ? 'input' : 'limit'
    if (control || !countReload()) return false
    leaveReloadedEvent({ type: 'reloaded', ...about })
    reloadWithGet()
    return true
  })
  isRescuing = false
  if (isSettled || !isNeeded()) return
  emit(reason ? { type: 'held', ...about, reason, control } : { type: 'failed', ...about })
  if (!hasStarted() && (isMarked() || isBlank())) showNotice(message)
}

async function onFailure(tag: Tag) {
  if (tag.matches(MARKED_SCRIPT)) return rescue(tag)
  const sent = await sentTags
  if (isMarked() || !sent.includes(tag)) return
  // An inline module has no URL. What it failed to import lies beside the files that the page preloads.
  const failed = urlOf(tag) ? tag : sent.find(({ href }) => href)
  // Next.js makes its root even if a script of the page is missing, and then shows nothing or an error.
  if (failed) rescue(failed, urlOf(failed).includes('/_next/') ? () => true : undefined)
}

/** The app starts without its stylesheet, so that is loaded again in place. */
async function restyle(link: Tag) {
  if (!(await refetch(link.href, link)).isFile) return false
  const copy = link.cloneNode() as Tag
  delete copy.dataset.belay
  link.after(copy)
  return new Promise((onload, onerror) => Object.assign(copy, { onload, onerror }))
}

async function rescueStylesheet(link: Tag) {
  const isBack = await persist(() => restyle(link))
  emit(
    isBack ? { type: 'recovered', file: link.href } : { type: 'failed', file: link.href, verdict: 'entry' },
  )
}

const isCached = (url: string) =>
  nativeFetch(url, { cache: 'only-if-cached', mode: 'same-origin' }).then(
    ({ ok }) => ok,
    () => false,
  )

/** React puts scripts and preloads above this one, so they may have failed before it could listen. */
async function findEarlierFailures() {
  for (const tag of await sentTags) {
    const url = urlOf(tag)
    const [timing] = performance.getEntriesByName(url) as PerformanceResourceTiming[]
    if (!timing || hasRun.get(tag)) continue
    if (timing.responseStatus >= 400) onFailure(tag)
    // WebKit gives no status, and a dropped connection has none. An empty body is a weaker sign, since a healthy script
    // reports one too if it is from the cache or from another origin.
    const isEmpty = !timing.responseStatus && !timing.decodedBodySize && url.startsWith(`${location.origin}/`)
    if (isEmpty && !isMarked())
      sleep(2000).then(async () => {
        if (!hasStarted() && !(await isCached(url))) rescue(tag)
      })
  }
}

/**
 * The entry may be a bootstrap that imports the app, as under Module Federation. Or the import was one that the app can
 * do without, so this shows the message and makes no reload.
 */
async function onRejection({ reason }: PromiseRejectionEvent) {
  if (!/imported module|module script|MIME type|chunk/i.test(`${reason?.message}`)) return
  await sleep(1000)
  if (!isBlank() || hasReactRoot()) return
  hasLostImport = true
  emit({ type: 'failed', verdict: 'entry' })
  showNotice(message)
}

wrapRequests()
onTag('input', (tag) => (control = nameOf(tag)))
onTag('load', (tag) => {
  if (tag.matches('link[data-belay]') && isHtml(performance.getEntriesByName(tag.href)[0]))
    rescueStylesheet(tag)
  if (!hasRun.has(tag)) hasRun.set(tag, true)
})
// A classic script fires `load` even if it is HTML.
addEventListener('error', ({ message }) => {
  const tag = document.currentScript as Tag | null
  if (!tag?.src || !/'<'/.test(message)) return
  hasRun.set(tag, false)
  onFailure(tag)
})
onTag('error', (tag) => (tag.matches('link[data-belay]') ? rescueStylesheet(tag) : onFailure(tag)))
addEventListener('unhandledrejection', onRejection)
addEventListener('load', findEarlierFailures)
setTimeout(() => {
  if (isBlank() && !hasStarted() && !notice) showNotice(slowMessage)
}, timeout)
