import type { Demand } from '../chunks/demand'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import { callSafely } from '../internal/callSafely'
import { isViteDev } from '../internal/environment'
import { sleep, within } from '../internal/timers'
import { markOutdated } from '../tab/state'
import { addPage, gatherEvidence, probeFiles } from './evidence'
import { isMissingExport } from './missingExport'
import type { ReloadOptions } from './options'
import { LAST_TRY, type Policy } from './policy'
import { judge, reloadHelps, type Evidence, type Verdict } from './verdict'

/** Under `vite dev`, Vite's overlay shows what is wrong with a module, and a reload would not mend it. */
const isCurable = (error: unknown) => (isChunkLoadError(error) || isMissingExport(error)) && !isViteDev()

/** Reloads for a chunk error, if the evidence says that this `helps`. */
export function chunkPolicy(
  { isOutdated, onVerdict }: ReloadOptions,
  helps: (verdict: Verdict, evidence: Evidence) => boolean = reloadHelps,
): Policy {
  /** The evidence of a new release that was found between two tries. */
  const foundEarly = new WeakMap<Demand, Evidence>()

  return {
    offersReload: true,

    async afterTry(error, demand) {
      if (!isCurable(error) || demand.importer.mayBeGone?.() === false) return
      const files = await probeFiles(error, demand.importer.files())
      if (files.length && !files.some(({ state }) => state === 'gone')) return
      // A file that Belay cannot name cannot be proved gone. A fault that passes gets time to do so.
      if (!files.length) await sleep(LAST_TRY)
      if (!demand.slot.outcome) return
      const evidence = await gatherEvidence(error, files, isOutdated)
      const verdict = judge(evidence)
      if (verdict.kind !== 'new-release') return
      foundEarly.set(demand, evidence)
      return verdict
    },

    async afterLoad(error, demand) {
      if (!isCurable(error)) return
      const evidence =
        (demand && foundEarly.get(demand)) ??
        (await gatherEvidence(error, probeFiles(error, demand?.importer.files() ?? []), isOutdated))
      const verdict = judge(evidence)
      // The file may have come back only now.
      if (verdict.kind === 'stuck' && demand) await within(LAST_TRY, demand.tryQuietly())
      if (verdict.kind === 'new-release') markOutdated()
      if (demand?.slot.state.status === 'success') return
      callSafely(onVerdict, { ...verdict, error })

      async function confirm() {
        const last = judge(await addPage(evidence))
        if (last.kind !== verdict.kind) callSafely(onVerdict, { ...last, error })
        return reloadHelps(last) ? last : undefined
      }
      return helps(verdict, evidence) ? { verdict, confirm } : undefined
    },
  }
}
