import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { Demand } from '../chunks/lead'
import type { LazyOptions } from '../chunks/options'
import { ask } from '../chunks/request'
import { callSafely } from '../internal/callSafely'
import { isOnline, isServer, isViteDev } from '../internal/environment'
import { markOutdated } from '../internal/tab'
import { sleep } from '../internal/timers'
import { filesBehind, gatherEvidence, LAST_TRY, lookAtPage, mayBeGone } from './evidence'
import type { ReloadOptions } from './options'
import { withRecovery, type Failure, type Finding } from './recovery'
import { judge, reloadHelps } from './verdict'

/** Options for `lazy` that reload the page on any failure. Most apps want `reloadOnChunkError`. */
export function reloadOnError(options: ReloadOptions = {}): LazyOptions {
  // `navigator.onLine` can be wrongly false, so a request has the last word.
  const check = async () => isOnline() || !!(await ask(location.href, { cache: 'no-store' }))
  return withRecovery({ isBlind: true, examine: async () => ({ verdict: { kind: 'gone' }, check }) }, options)
}

/**
 * Options for `lazy` that reload the page when that will help and hurt nobody, as after a deploy. Belay first finds
 * out what happened. It does not reload during an outage, or over anything that the user has entered.
 */
export function reloadOnChunkError({ isOutdated, onVerdict, ...options }: ReloadOptions = {}): LazyOptions {
  async function lookEarly({ run, slot }: Demand) {
    const { error, askHost } = run.failure!
    if (isServer() || isViteDev() || !isChunkLoadError(error)) return
    const files = await askHost()
    if (files.length && !files.some(mayBeGone)) return
    // A file that Belay cannot name cannot be proved gone. A fault that passes gets time to do so.
    if (!files.length) await sleep(LAST_TRY)
    if (!slot.outcome) return
    const evidence = await gatherEvidence(error, files, run.order, isOutdated)
    return judge(evidence).kind === 'new-release' ? evidence : undefined
  }

  async function examine({ error, demand, earlyEvidence, route }: Failure, order: number) {
    // Under `vite dev`, Vite's overlay shows what is wrong with a module, and a reload would not mend it.
    const files = isViteDev() ? undefined : (earlyEvidence?.files ?? (await filesBehind(error, demand)))
    if (!files) return
    const evidence = earlyEvidence ?? (await gatherEvidence(error, files, order, isOutdated))
    const finding: Finding = { verdict: judge(evidence) }
    const { kind, file } = finding.verdict
    if (kind === 'new-release') markOutdated(file)
    if (demand?.slot.state.status === 'success') return
    callSafely(onVerdict, { ...finding.verdict, error })

    async function check(since: number) {
      const { release } = evidence
      const { page } = await lookAtPage(since, release.kind === 'other' ? release.entries : [])
      const last = judge({ ...evidence, page })
      if (last.kind !== kind) callSafely(onVerdict, { ...last, error })
      finding.verdict = last
      return reloadHelps(last)
    }
    // A page that has only just loaded would come back as it is.
    const isInVain = kind === 'gone' && (demand?.by === 'hydration' || (file && route?.staysIfGone))
    if (reloadHelps(finding.verdict) && !isInVain) finding.check = check
    return finding
  }

  return withRecovery({ examine, lookEarly }, options)
}
