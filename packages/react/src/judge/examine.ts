/** From a load that has failed with a chunk error to its verdict. */
import type { FailedLoad } from '../chunks/moduleLoader'
import { callSafely } from '../internal/callSafely'
import { hasDom, isViteDev } from '../internal/environment'
import { getTab, markOutdated } from '../internal/tab'
import type { RecoveryOptions } from '../reload/options'
import { filesBehind, gatherEvidence, judgeWithPage } from './evidence'
import type { Finding } from './gate'
import { reloadHelps, verdictOn } from './verdict'

/** Whether a load that still has tries left has failed because a new release is live. */
export async function findsNewRelease(load: FailedLoad, options: RecoveryOptions): Promise<boolean> {
  if (isViteDev()) return false
  const evidence = await gatherEvidence(load.error, await load.failure.askHost(), load.order, options)
  return verdictOn(evidence).kind === 'new-release'
}

/** Whether a part may be hydrating. A `lazy` cannot see that, but a server marks each Suspense with a comment. */
function mayBeHydrating() {
  if (!hasDom() || getTab().activity?.visit.lastAt) return false
  const comments = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT)
  while (comments.nextNode()) if (comments.currentNode.nodeValue === '$') return true
  return false
}

/** Returns nothing for an error that no reload cures, such as a bug in the module. */
export async function examine(load: FailedLoad, options: RecoveryOptions): Promise<Finding | undefined> {
  const { error, order } = load
  const { route, onVerdict } = options
  // Under `vite dev`, Vite's overlay shows what is wrong with a module, and a reload would not mend it.
  const files = isViteDev() ? undefined : await filesBehind(load)
  if (!files) return
  const evidence = await gatherEvidence(error, files, order, options)
  const verdict = verdictOn(evidence)
  if (verdict.kind === 'new-release') markOutdated(verdict.file)
  if (load.hasArrived()) return
  callSafely(onVerdict, { ...verdict, error })

  async function check(since: number, address?: string) {
    const last = await judgeWithPage(evidence, since, address)
    if (last.verdict.kind !== verdict.kind) callSafely(onVerdict, { ...last.verdict, error })
    return last
  }
  // A page that the server has only just rendered would come back as it is.
  const isInVain = verdict.kind === 'gone' && ((verdict.file && route?.staysIfGone) || mayBeHydrating())
  return reloadHelps(verdict) && !isInVain ? { verdict, check } : { verdict }
}
