/**
 * React Router keeps what a route's `lazy` has given for good, but runs its loader at each visit. So after a failure,
 * a loader and an action do the loading. `@belay/react-router` compiles this file too.
 */
import { getTab } from '../internal/tab'

interface Handlers<Args extends unknown[]> {
  loader?(...args: Args): unknown
  action?(...args: Args): unknown
}

export const handlersThatLoad = <Args extends unknown[]>(
  load: () => Promise<Handlers<Args>>,
  onRefused?: (error: unknown) => void,
) => ({
  loader: async (...args: Args) => (await load()).loader?.(...args),
  async action(...args: Args) {
    const { action } = await load().catch((error) => {
      // A screen that went away by itself would look as if the action had run.
      getTab().failedLoads?.delete(error)
      onRefused?.(error)
      throw error
    })
    if (action) return action(...args)
    throw new Response('This route has no action.', { status: 405, statusText: 'Method Not Allowed' })
  },
})

/** The router calls the loader straight after `lazy`, and that is still the try which has ended in `error`. */
export function fromNextVisit<Module>(load: () => Promise<Module>, error: unknown): () => Promise<Module> {
  let isSameTry = true
  setTimeout(() => (isSameTry = false))
  return () => (isSameTry ? Promise.reject(error) : load())
}
