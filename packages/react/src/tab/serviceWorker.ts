/** A worker in control would answer a reload with the old page, so the new worker has to take over first. */
import { within } from '../internal/timers'
import { tryTo } from '../internal/tryTo'

/** For each step. A new worker first has all of its files to download. */
const WORKER_DEADLINE = 15_000

/** In a sandboxed frame, reading `serviceWorker` throws. */
export const hasWorker = (): boolean => !!tryTo(() => navigator.serviceWorker.controller)

const whileIn = (worker: ServiceWorker, states: ServiceWorkerState[]) =>
  new Promise<ServiceWorker>((resolve) => {
    const check = () => states.includes(worker.state) || resolve(worker)
    worker.addEventListener('statechange', check)
    check()
  })

async function install() {
  const registration = await navigator.serviceWorker.getRegistration()
  await registration?.update()
  const worker = registration?.installing ?? registration?.waiting
  return worker ? whileIn(worker, ['installing']) : undefined
}

/**
 * Has the new worker, if there is one, once it is ready to take over. The update `isLate` on a slow network, and also
 * in a busy Chromium, which runs it at its lowest priority.
 */
export async function installNewWorker(): Promise<{ worker?: ServiceWorker; isLate?: boolean }> {
  if (!hasWorker()) return {}
  const installing = install().then(
    (worker) => ({ worker }),
    () => ({}),
  )
  return (await within(WORKER_DEADLINE, installing)) ?? { isLate: true }
}

export async function activate(worker: ServiceWorker): Promise<void> {
  // Workbox's workers, and so vite-plugin-pwa's, wait for this message.
  worker.postMessage({ type: 'SKIP_WAITING' })
  await within(WORKER_DEADLINE, whileIn(worker, ['installed', 'activating']))
}
