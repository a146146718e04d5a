/** When a new service worker takes over, vite-plugin-pwa reloads every tab of the app. So those are asked first. */
import { hasUnsavedWork } from '../internal/tab'
import { sleep } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { findInputToLose } from './input'
import { hasWorker, mayHaveNewWorker } from './serviceWorker'

/** A tab with nothing to lose does not answer. */
const TIME_TO_ANSWER = 200

let channel: BroadcastChannel | undefined
let objections = 0

function onMessage({ data }: MessageEvent) {
  if (data === 'may-reload?' && (hasUnsavedWork() || findInputToLose())) channel?.postMessage('no')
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
