import { sleep } from '../internal/timers'
import type { ReloadOptions } from './options'

/** One reload, shared by all the loads that began before it. No clock says which those are. */
export interface SharedReload {
  /** The answer of each `shouldReload` that has been asked, unless it said no. */
  answers: Map<unknown, Promise<boolean>>
  /** Settles when the reload that has been decided on is made, or called off. */
  pending?: Promise<unknown>
  isDone: boolean
}

const byReloadFunction = /* @__PURE__ */ new WeakMap<object, SharedReload>()

/** The reload that a load which begins now would be part of. */
export function nextReload(reload: object): SharedReload {
  let shared = byReloadFunction.get(reload)
  if (!shared || shared.isDone) {
    shared = { answers: new Map(), isDone: false }
    byReloadFunction.set(reload, shared)
  }
  return shared
}

/** Asks the app's veto once for all the loads that share a reload. */
export function askApp(
  { answers }: SharedReload,
  shouldReload: NonNullable<ReloadOptions['shouldReload']>,
  error: unknown,
): Promise<boolean> {
  let answer = answers.get(shouldReload)
  if (!answer) {
    answer = Promise.resolve({ error })
      .then(shouldReload)
      .then((isAllowed) => isAllowed ?? true)
    answers.set(shouldReload, answer)
    const forget = () => answers.delete(shouldReload)
    answer.then((isAllowed) => isAllowed || forget(), forget)
  }
  return answer
}

/** If the page is still there after this long, the user or the server has refused the reload. */
const TIME_TO_UNLOAD = 5000

let unloadedBy = 0

export const notePageUnloading = (): void => void (unloadedBy = Date.now() + TIME_TO_UNLOAD)

/** Resolves once a page that is reloading should have gone, so that no error screen flashes meanwhile. */
export async function whilePageUnloads({ pending }: SharedReload): Promise<void> {
  await pending
  if (Date.now() < unloadedBy) await sleep(unloadedBy - Date.now())
}
