import { within } from '../internal/timers'
import { INSCRUTABLE, lookAtLivePage, type LivePage } from './livePage'
import { isMisfit, loadedScripts } from './misfit'
import { allLoad, DEADLINE, probeFile } from './probe'

export type IsOutdated = () => boolean | Promise<boolean>

export interface Verdict {
  /**
   * A reload helps when a `new-release` is live, when the file is `gone` or does not fit, when it is there but
   * `stuck` in the engine, and when the page's address is `redirected`. It does not when the request is `blocked`
   * or a host is `down`.
   */
  kind: 'new-release' | 'gone' | 'stuck' | 'redirected' | 'blocked' | 'down'
  /** The file that it is about, if known: the new release's entry, or the one that failed. */
  file?: string
}

export const helps = ({ kind }: Verdict): boolean => kind !== 'blocked' && kind !== 'down'

let looking: Promise<LivePage> | undefined

/** Failures at the same time share one look. React Native has no page to look at, and Jest's jsdom no `fetch`. */
const sharedLook = () =>
  globalThis.location && typeof fetch === 'function'
    ? (looking ??= lookAtLivePage('manual').finally(() => (looking = undefined)))
    : INSCRUTABLE

/** The verdict that the page's address gives alone, or else the scripts of the release that is still live. */
export async function judgeSite(isOutdated?: IsOutdated): Promise<Verdict | string[]> {
  const [live, saysOutdated] = await Promise.all([
    sharedLook(),
    isOutdated && within(DEADLINE, Promise.resolve().then(isOutdated)),
  ])
  if (live.kind === 'foreign') return { kind: saysOutdated && live.isOk ? 'new-release' : 'down' }
  if (live.kind !== 'app') return live
  if (!(isOutdated ? saysOutdated : live.unknown.length)) return live.scripts
  return (await allLoad(live.unknown)) ? { kind: 'new-release', file: live.unknown[0] } : { kind: 'down' }
}

/** Finds out why a load failed. `files` are those that it failed on. */
export async function findVerdict(
  error: unknown,
  files: string[],
  isOutdated?: IsOutdated,
): Promise<Verdict> {
  const site = await judgeSite(isOutdated)
  if (!Array.isArray(site)) return site

  const isOld = isMisfit(error)
  const [isUp, ...answers] = await Promise.all([
    allLoad(site.slice(0, 1)),
    ...(isOld ? loadedScripts() : files).map(probeFile),
  ])
  if (!isUp) return { kind: 'down' }
  for (const kind of ['down', 'blocked', 'gone'] as const) {
    if (answers.includes(kind)) return { kind, file: files[isOld ? 0 : answers.indexOf(kind)] }
  }
  return { kind: isOld || !answers.length ? 'gone' : 'stuck', file: files[0] }
}

/** Vite's own overlay shows what is wrong with a module, and a reload would not mend it. */
export const isViteDev = (): boolean => !!globalThis.document?.querySelector('script[src$="/@vite/client"]')
