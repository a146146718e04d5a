/** When a new service worker takes over, vite-plugin-pwa reloads every tab of the app. So those are asked first. */
import { getTab, hasUnsavedWork } from '../internal/tab'
import { sleep } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { hasWorker, mayHaveNewWorker } from './serviceWorker'

/** A tab with nothing to lose does not answer. */
const TIME_TO_ANSWER = 200

let channel: BroadcastChannel | undefined
let objections = 0

/** The user is not looking at this tab, so it is no arrival once they have done anything in it. */
function mayHaveWork() {
  const { activity } = getTab()
  return hasUnsavedWork() || !!activity?.visit.actions || !!activity?.controls.size
}

function onMessage({ data }: MessageEvent) {
  if (data === 'may-reload?' && mayHaveWork()) channel?.postMessage('no')
  if (data === 'no') objections++
}

export function answerOtherTabs(): void {
  channel ??= tryTo(
    () => navigator.serviceWorker && Object.assign(new BroadcastChannel('belay'), { onmessage: onMessage }),
  )
}

export async function wouldHurtOtherTab(): Promise<boolean> {
  if (!channel || !hasWorker()) return false
  const before = objections
  channel.postMessage('may-reload?')
  await sleep(TIME_TO_ANSWER)
  return objections > before && mayHaveNewWorker()
}
