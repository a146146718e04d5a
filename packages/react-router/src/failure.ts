import { useEffect, useRef, type ComponentType } from 'react'
import { lazy } from '@belay/react'
import type { Load } from '../../react/src/plugin/seam'
import { useRetry } from './useRetry'

/** How long the router is given to show a failure, as other routes' loaders may be slow. */
const PATIENCE = 10_000

/**
 * A route's module that did not load. The router is told at once, and so moves to the route's address, whatever
 * its kind of history. Only a failure that it then shows may reload the page.
 */
export interface RouteFailure {
  error: unknown
  /** Belay is still finding out whether to reload. */
  isPending: boolean
  /** Suspends while that lasts, and then throws the error. Once the module has arrived, it runs the loaders again. */
  Outcome: ComponentType<OutcomeProps>
  /** For an effect of the error screen. */
  show(): () => void
  isShown(): Promise<boolean>
}

interface OutcomeProps {
  /** Is awaited before the loaders run again. */
  before?: () => Promise<unknown>
}

function Revalidate({ before }: OutcomeProps) {
  const retry = useRef(useRetry())
  useEffect(
    () =>
      void Promise.resolve()
        .then(before)
        .then(retry.current, () => {}),
    [before],
  )
  return null
}

interface Ending {
  /** Settles when the load has recovered or given up. */
  ending: Promise<unknown>
  /** Tries again, tells nobody, and says whether the module is there. */
  tryQuietly(): Promise<boolean>
  heal?: boolean
}

export function createFailure(error: unknown, { ending, tryQuietly, heal }: Ending): RouteFailure {
  let screens = 0
  let isFirstTry = true
  let noteShown = () => {}

  async function awaitModule() {
    if (isFirstTry) await ending.finally(() => (isFirstTry = false))
    else if (!(await tryQuietly())) throw error
    return { default: Revalidate }
  }

  const failure: RouteFailure = {
    error,
    isPending: true,
    // The module's own load sends the events.
    Outcome: lazy(awaitModule, { attempts: 1, heal, recover: (load: Partial<Load>) => delete load.ending }),
    show() {
      screens++
      noteShown()
      return () => void screens--
    },
    async isShown() {
      if (!screens) await new Promise<void>((resolve) => setTimeout((noteShown = resolve), PATIENCE))
      return screens > 0
    },
  }
  const end = () => (failure.isPending = false)
  ending.then(end, end)
  return failure
}
