/** Belay's own `recover`. It asks the judge, and passes on the offer of a reload that is held. */
import { isHostDown, mayBeGone } from '../chunks/failedFiles'
import { isChunkLoadError, isSyntaxError } from '../chunks/isChunkLoadError'
import { emit, type RecoveryEvent } from '../chunks/events'
import { failedEvent } from '../chunks/load'
import type { FailedLoad, Recover } from '../chunks/moduleLoader'
import { report } from '../internal/callSafely'
import { isServer } from '../internal/environment'
import { getTab, notifySubscribers } from '../internal/tab'
import { sleep } from '../internal/timers'
import { reloadForUser } from '../reload/loadPage'
import type { RecoveryOptions } from '../reload/options'
import type { Ruling } from '../reload/ruling'
import { discountRetry } from '../tab/visits'
import type { AskJudge } from './askJudge'
import { showNotice, watchPage } from './notice'

/** How many milliseconds a fault gets to pass, if Belay cannot name the file and so cannot prove that it is gone. */
const TIME_TO_PASS = 2000

/** With `about: 'any-error'` it reloads with no evidence, as `reloadOnError` does. */
export function createRecover(
  askJudge: AskJudge,
  options: RecoveryOptions,
  about: 'chunk-error' | 'any-error' = 'chunk-error',
): Recover {
  /** By loader: when its last load ended in the error, and whether the verdict was that the site is not well. */
  const lastFailures = new WeakMap<object, { at: number; isUndecided?: boolean }>()

  /** Resolves to the load's event. */
  async function carryOut(
    load: FailedLoad,
    { event, offer, next }: Ruling,
  ): Promise<RecoveryEvent | undefined> {
    const offers = (getTab().offers ??= new WeakMap())
    const reloadOffer = offer && { isOutdated: offer.isOutdated, reload: () => reloadForUser(options) }
    if (offer || event?.type === 'held') offers.set(Object(load.error), reloadOffer)
    notifySubscribers()
    if (reloadOffer && !offer.isQuiet) showNotice(reloadOffer, options.notice, load.hasArrived)
    const isUndecided = event?.type === 'failed' && /down|blocked/.test(`${event.verdict}`)
    lastFailures.set(load.load, { at: lastFailures.get(load.load)?.at ?? Date.now(), isUndecided })
    return next ? carryOut(load, await next) : event
  }

  async function recover(load: FailedLoad) {
    const { error, failure, startedAt } = load
    const isBug = !isChunkLoadError(error) && !isSyntaxError(error) && !failure.isUnparsable
    if (isServer() || (isBug && about === 'chunk-error')) return undefined
    watchPage(options)
    getTab().offers?.delete(error as object)
    discountRetry(lastFailures.get(load.load)?.at, startedAt)
    lastFailures.delete(load.load)

    const ruling = await askJudge({ about, load, options })
    const belayEnding = carryOut(load, ruling).catch((laterError) => {
      report(laterError)
      return failedEvent(failure)
    })
    return { belayEnding }
  }

  async function isPointless(load: FailedLoad) {
    if (isServer() || !isChunkLoadError(load.error)) return false
    const files = await load.failure.askHost()
    if (!files.length) await sleep(TIME_TO_PASS)
    else if (!files.some(mayBeGone)) return false
    if (load.hasArrived() || (lastFailures.get(load.load)?.at ?? 0) >= load.startedAt) return false
    return (await askJudge({ about: 'early', load, options })).isPointless
  }

  /** A site may come back from an outage with a new release. */
  async function afterBackgroundTry(load: FailedLoad) {
    const last = lastFailures.get(load.load)
    if (!last?.isUndecided || (await isHostDown(await load.failure.askHost(), load.order))) return
    last.isUndecided = false
    const event = await carryOut(load, await askJudge({ about: 'background', load, options }))
    if (event?.type === 'held') emit(event)
  }

  // Now, so that what the user does before the first load counts too.
  watchPage(options)
  return about === 'any-error' ? recover : Object.assign(recover, { isPointless, afterBackgroundTry })
}
