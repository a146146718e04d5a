/** From a load that has failed with a chunk error to its verdict. */
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { Load } from '../chunks/load'
import { callSafely, report } from '../internal/callSafely'
import { isServer, isViteDev } from '../internal/environment'
import { nextInOrder } from '../internal/order'
import { markOutdated } from '../internal/tab'
import { sleep } from '../internal/timers'
import { filesBehind, gatherEvidence, judgeWithPage, LAST_TRY, mayBeGone } from './evidence'
import type { Finding } from './gate'
import type { FailedLoad, GateOptions } from './options'
import { judge, reloadHelps, type Evidence } from './verdict'

/** The loads that have had their early look, with the evidence if that has found a new release. */
const earlyLooks = /* @__PURE__ */ new WeakMap<object, Evidence | undefined>()

/** Runs beside the tries of a load that somebody waits for, and ends them if a new release makes them pointless. */
export async function lookEarly(load: Load, options: GateOptions): Promise<void> {
  const { failure, waiter, slot, order } = load
  if (!failure?.endTries || !waiter || !slot.outcome || earlyLooks.has(load)) return
  if (isServer() || isViteDev() || !isChunkLoadError(failure.error)) return
  earlyLooks.set(load, undefined)
  const files = await failure.askHost()
  if (files.length && !files.some(mayBeGone)) return
  // A file that Belay cannot name cannot be proved gone. A fault that passes gets time to do so.
  if (!files.length) await sleep(LAST_TRY)
  if (!load.slot.outcome) return
  const evidence = await gatherEvidence(failure.error, files, order, options).catch(report)
  if (!evidence || judge(evidence).kind !== 'new-release') return
  earlyLooks.set(load, evidence)
  failure.endTries()
}

export async function examine(load: FailedLoad, options: GateOptions): Promise<Finding | undefined> {
  const { error, order = nextInOrder(), waiter, slot } = load
  const { route, onVerdict } = options
  const early = earlyLooks.get(load)
  // Under `vite dev`, Vite's overlay shows what is wrong with a module, and a reload would not mend it.
  const files = isViteDev() ? undefined : (early?.files ?? (await filesBehind(load)))
  if (!files) return
  const evidence = early ?? (await gatherEvidence(error, files, order, options))
  const verdict = judge(evidence)
  if (verdict.kind === 'new-release') markOutdated(verdict.file)
  if (slot?.state.status === 'success') return
  callSafely(onVerdict, { ...verdict, error })

  async function check(since: number, address?: string) {
    const last = await judgeWithPage(evidence, since, address)
    if (last.verdict.kind !== verdict.kind) callSafely(onVerdict, { ...last.verdict, error })
    return last
  }
  // A page that has only just loaded would come back as it is.
  const isInVain = verdict.kind === 'gone' && (waiter === 'hydration' || (verdict.file && route?.staysIfGone))
  return reloadHelps(verdict) && !isInVain ? { verdict, check, isEarly: !!early } : { verdict }
}
