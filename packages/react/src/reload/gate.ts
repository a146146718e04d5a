/** The one way to a reload, whether the user or Belay asks for it. A lint rule keeps it so. */
import type { HoldReason } from '../chunks/events'
import { getTab } from '../internal/tab'
import { askForPage, orForbidden } from '../release/probe'
import { activate, installNewWorker } from '../tab/serviceWorker'
import type { ReloadOptions } from './options'

/** Something that may hold a reload, by name. */
export type Hold = [reason: HoldReason, applies: () => boolean | Promise<boolean>]

export type GateOutcome =
  | { type: 'reloading' }
  | { type: 'held'; reason: HoldReason }
  /** The page's address does not answer as it should, so the app stays. */
  | { type: 'unreachable' }

export interface ReloadRequest {
  /** They are asked again after each wait, in which the user may have typed or moved on. */
  holds?: Hold[]
  /** Is asked once, if nothing else holds the reload. */
  veto?: Hold
  /** For whatever has to end first. */
  wait?(): Promise<unknown>
  isPageUp(): Promise<boolean>
  /** Counts the reload, and says whether that worked. */
  count?(): boolean
  /** Default: the page's own address. */
  destination?(): string
  /** The app's own way to reload. */
  reload?: ReloadOptions['reload']
}

async function firstThatApplies(holds: Hold[]) {
  for (const [reason, applies] of holds) if (await applies()) return reason
}

function loadPage(address?: string) {
  getTab().isReloading = true
  const url = address && new URL(address, location.href)
  if (url && (url.pathname !== location.pathname || url.search !== location.search))
    return location.assign(url)
  // For another hash alone, `assign` would load nothing.
  if (url && url.hash !== location.hash) history.pushState(null, '', url)
  location.reload()
}

export async function passGate(request: ReloadRequest): Promise<GateOutcome> {
  const { holds = [], veto, wait, isPageUp, count, destination, reload } = request
  let reason = await firstThatApplies(veto ? [...holds, veto] : holds)
  if (reason) return { type: 'held', reason }

  await wait?.()
  const worker = await installNewWorker()
  if (!(await isPageUp())) return { type: 'unreachable' }
  reason = await firstThatApplies([...holds, ['limit', () => count?.() === false]])

  // Only now, because a worker that takes over may make the page reload by itself.
  if (worker && !reason) {
    await activate(worker)
    reason = await firstThatApplies(holds.filter(([name]) => name === 'input' || name === 'unsaved-work'))
  }
  if (reason) return { type: 'held', reason }

  if (reload) {
    const timer = setTimeout(() => reload(timer))
  } else loadPage(destination?.())
  return { type: 'reloading' }
}

/** Any answer below 500 will do, since a page load may be what clears a bot check or renews a login. */
async function answersAtAll() {
  // React Native, a page from a file, and Jest's jsdom have nobody to ask.
  if (!globalThis.location?.href.startsWith('http') || typeof fetch !== 'function') return true
  const response = await orForbidden(() => askForPage(location.href, 'manual'))
  return response === 'forbidden' || (!!response && response.status < 500)
}

/** For a reload that the user has asked for. Resolves to `false` if the server cannot be reached. */
export const reloadForUser = async (reload?: ReloadOptions['reload']): Promise<boolean> =>
  (await passGate({ isPageUp: answersAtAll, reload })).type === 'reloading'
