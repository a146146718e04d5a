import { within } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { DEADLINE } from './probe'

/** In a sandboxed frame, reading `serviceWorker` throws. */
export const hasWorker = (): boolean => !!tryTo(() => navigator.serviceWorker.controller)

async function updateWorker() {
  const registration = await navigator.serviceWorker.getRegistration()
  await registration?.update()
  const worker = registration?.installing ?? registration?.waiting
  if (!worker) return
  await new Promise<void>((resolve) => {
    function step() {
      // Workbox's workers, and so vite-plugin-pwa's, wait for this message.
      if (worker!.state === 'installed') worker!.postMessage({ type: 'SKIP_WAITING' })
      if (/activated|redundant/.test(worker!.state)) resolve()
    }
    worker.addEventListener('statechange', step)
    step()
  })
}

/** A worker in control would answer a reload with the old shell. The new one first has its files to download. */
export const letNewWorkerTakeOver = (): Promise<void> | false =>
  hasWorker() && within(3 * DEADLINE, updateWorker())
