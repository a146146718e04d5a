import { sleep } from '../internal/timers'
import { reloadPage } from './leaving'
import type { ReloadOptions } from './options'
import { DEADLINE } from './probe'

type Reload = NonNullable<ReloadOptions['reload']>

/** One reload, shared by all the loads that began before it. No clock says which those are. */
export interface Departure {
  /** What each `shouldReload` has been asked, unless it said no. */
  answers: Map<unknown, Promise<boolean>>
  /** Settles when the reload that has been decided on is made, or called off. */
  going?: Promise<unknown>
  isOver: boolean
}

const departures = /* @__PURE__ */ new WeakMap<Reload, Departure>()

export function nextDeparture(reload: Reload): Departure {
  if (departures.get(reload)?.isOver ?? true) departures.set(reload, { answers: new Map(), isOver: false })
  return departures.get(reload)!
}

export function permits(
  { answers }: Departure,
  shouldReload: ReloadOptions['shouldReload'],
  error: unknown,
): Promise<boolean> {
  async function putQuestion() {
    let answer = false
    try {
      // Awaited, so that the question is on the list before it may be taken off.
      return (answer = (await Promise.resolve({ error }).then(shouldReload ?? (() => true))) ?? true)
    } finally {
      if (!answer) answers.delete(shouldReload)
    }
  }
  if (!answers.has(shouldReload)) answers.set(shouldReload, putQuestion())
  return answers.get(shouldReload)!
}

let goneBy = 0

export function depart(departure: Departure, reload: Reload, timer: Parameters<Reload>[0]): void {
  if (departure.isOver) return
  departure.isOver = true
  if (reload === reloadPage) goneBy = Date.now() + DEADLINE
  reload(timer)
}

/** Resolves once a page that is reloading should have gone, so that no error screen flashes meanwhile. */
export async function whilePageGoes({ going }: Departure): Promise<void> {
  await going
  if (Date.now() < goneBy) await sleep(goneBy - Date.now())
}
