/** When a new service worker takes over, vite-plugin-pwa reloads every tab of the app. So those are asked first. */
import { ask } from '../chunks/request'
import { getTab } from '../internal/tab'
import { sleep } from '../internal/timers'
import { hasWorker } from '../tab/serviceWorker'

/** A tab with nothing to lose does not answer. */
const TIME_TO_ANSWER = 200

/** An update could make the new worker take over by itself. So this only reads its script, which lists what it caches. */
async function mayHaveNewWorker(): Promise<boolean> {
  const { active, installing, waiting } = (await navigator.serviceWorker.getRegistration()) ?? {}
  const { isOutdated, liveEntry = '' } = getTab()
  if (installing || waiting || !active || !isOutdated) return !!(installing ?? waiting)
  const script = await (await ask(active.scriptURL, { cache: 'no-store' }))?.text().catch(() => undefined)
  return script?.includes(liveEntry.replace(/.*\/|[?#].*/g, '')) ?? true
}

export async function wouldHurtOtherTab(): Promise<boolean> {
  const { channel } = getTab()
  if (!channel || !hasWorker()) return false
  let hasObjected = false
  const onMessage = ({ data }: MessageEvent) => (hasObjected ||= data === 'no')
  channel.addEventListener('message', onMessage)
  channel.postMessage('may-reload?')
  await sleep(TIME_TO_ANSWER)
  channel.removeEventListener('message', onMessage)
  return hasObjected && mayHaveNewWorker()
}
