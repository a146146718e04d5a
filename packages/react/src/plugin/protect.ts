/** What both plugins put around an import. */
import { emit } from '../chunks/events'
import { importWithTries, LAST_FAILURE } from '../chunks/importer'
import { isChunkLoadError } from '../chunks/isChunkLoadError'
import type { CurrentCall } from '../chunks/loaderSite'
import type { Call, ImportFailure, ImportSite, Tries } from '../chunks/types'
import { noop } from '../internal/noop'
import { getTab } from '../internal/tab'
import type { Settings } from './seam'

/** The call of a `lazy`'s loader, if this import is made in one. */
export const currentCall = (): Call | undefined => getTab<CurrentCall>().call

/** Lets a `lazy` further up see that the tries are over. Otherwise this sends the event. */
function handOver(error: unknown, failure: ImportFailure, call?: Call) {
  failure.isLast = true
  if (call) {
    call.givenUp = failure
    return
  }
  Reflect.defineProperty(Object(error), LAST_FAILURE, { value: failure, configurable: true })
  setTimeout(() => {
    if (!failure.isClaimed) emit({ type: 'failed', file: failure.file, attempts: failure.attempt })
  })
}

/** Retries an import. A `lazy` around it steers the tries. `reword` may give another error for the last failure. */
export function protect<Module>(
  site: ImportSite<Module>,
  settings: Settings,
  reword?: (failure: ImportFailure) => Promise<unknown>,
): Promise<Module> {
  const call = currentCall()
  const steering = call?.tries
  let failure: ImportFailure | undefined

  const tries: Tries = {
    signal: new AbortController().signal,
    ...steering,
    attempts: steering?.attempts ?? settings.attempts,
    backoff: steering?.backoff ?? settings.backoff,
    onFailure(latest) {
      failure = latest
      steering?.onFailure(latest)
    },
  }

  function accept(module: Module) {
    if (failure && !call) emit({ type: 'recovered', file: failure.file, attempts: failure.attempt + 1 })
    return module
  }

  const importing = importWithTries(site, tries, accept).catch(async (error) => {
    if (!failure) throw error
    const last = !call && reword && isChunkLoadError(error) ? await reword(failure) : error
    handOver(last, failure, call)
    throw last
  })
  call?.imports.push(importing.catch(noop))
  return importing
}
