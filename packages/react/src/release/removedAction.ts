import { textIn } from '../internal/causes'

/** Next.js's error for a Server Action that a deploy has removed. It proves that another release is live. */
export const isRemovedAction = (error: unknown): boolean =>
  textIn(error, 'name') === 'UnrecognizedActionError'
