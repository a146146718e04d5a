/** An answer to the question "is another release live?". */
export interface LiveRelease {
  /** `unknown` means that the source was asked and is down. */
  kind: 'same' | 'other' | 'unknown'
  source: 'app' | 'file' | 'page'
  /** The URLs of the live release's entries, if the source names them. One that this tab lacks comes first. */
  entries: string[]
}

/** Returns `undefined` if this app has no such source, so that the next one is asked. */
export type ReleaseSource = () => Promise<LiveRelease | undefined>

export type IsOutdated = () => boolean | Promise<boolean>
