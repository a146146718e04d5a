/** What the first scripts ask the judge, and what it answers. */
import type { RecoveryEvent } from '../chunks/events'
import type { FailedLoad, Waiter } from '../chunks/moduleLoader'
import type { RecoveryOptions } from './options'

export type Question = { options: RecoveryOptions } & (
  | {
      /**
       * - `chunk-error`: a load has ended in an error that a deploy may have caused.
       * - `any-error`: the same for `reloadOnError`, which wants no evidence.
       * - `early`: a load is in a pause between two tries. Does a new release make the others pointless?
       * - `background`: a background try has failed.
       */
      about: 'chunk-error' | 'any-error' | 'early' | 'background'
      load: FailedLoad
    }
  /** The user has navigated, and `useRelease` knows that the page is outdated. */
  | { about: 'new-release'; load: Waiter }
)

/** The load may end in its error once it has a ruling. A ruling for a page that is reloading has no event. */
export interface Ruling {
  event?: RecoveryEvent
  /** Is there if the reload is to be offered. With `isQuiet`, a fallback may offer it and the notice does not. */
  offer?: { isOutdated: boolean; isQuiet?: boolean }
  /** Is there if the judge has not finished. It then has the event. */
  next?: Promise<Ruling>
  /** The answer to `early`. */
  isPointless?: boolean
}

/** `stack` is that of an error made in the first scripts. It tells the judge where those are. */
export type Judge = (question: Question, stack?: string) => Promise<Ruling>
