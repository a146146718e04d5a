/** What Belay remembers of the user. `tab/` writes these records, and `judge/work.ts` reads them. */

/** The user's stay at the last path at which they did something. The address may have moved on since. */
export interface Visit {
  path: string
  /** How many presses, keys and scrolls have counted there. */
  actions: number
  /** The time of the action that led the user to this path. All times are from `Date.now()`. */
  cameAt: number
  /** The time of the user's first action at this path. The path at which the page has loaded has none. */
  firstAt?: number
  /** The time of the latest action, its event's type, and where the pointer was. */
  lastAt: number
  lastType?: string
  x?: number
  y?: number
  /** The address to which the user is going, if their latest press was on a link or on Back. */
  link?: string
}

/** A field that the user has typed in, or a canvas or frame that they have used. */
export interface UsedControl {
  element: WeakRef<Element>
  /** As in `input#email`. */
  name: string
  /** The time of the latest edit. A canvas or a frame has none. */
  typedAt?: number
  /** The field's latest text, if a draft may have it. */
  text?: string
  /** The app may still have the text only in memory: it has sent no write since, and the user has followed no link. */
  isUnsent?: boolean
}

export interface Activity {
  visit: Visit
  controls: Set<UsedControl>
  /** The time of the latest action that was no scroll. */
  pressedAt: number
  /** The task of that action is still running. */
  isPressing?: boolean
  /** The time of the latest edit, in any field. */
  editedAt: number
  /** How many writes that the user has begun are under way. */
  writes: number
}
