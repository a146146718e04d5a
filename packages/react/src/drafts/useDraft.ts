import { useMemo, useSyncExternalStore, type Dispatch, type SetStateAction } from 'react'
import { BelayError } from '../internal/BelayError'
import { noop } from '../internal/noop'
import { useLatest } from '../internal/useLatest'
import { clearDraft, editDraft, editOf, readDraft } from './drafts'
import { decode, readText } from './draftStorage'
import type { ReloadStorage } from '../tab/storage'

export interface UseDraftOptions<Value> {
  /** Default `sessionStorage`. */
  storage?: ReloadStorage
  /** Checks a stored draft, which an older release may have written. If it throws, the hook gives `initial`. */
  parse?: (stored: unknown) => Value
}

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json }

/** A type without the parts that JSON cannot hold. An interface is no `Json`, and is gone through. */
type AsJson<Value> = Value extends Json
  ? Value
  : Value extends CallableFunction | bigint | symbol | undefined
    ? never
    : { [Key in keyof Value]: AsJson<Value[Key]> }

type DraftState<Value> = [Value, Dispatch<SetStateAction<Value>>, { clear: () => void }]

const resolve = (value: unknown, ...args: unknown[]) => (typeof value === 'function' ? value(...args) : value)

/**
 * `useState` that outlives a crash, a reset and a reload of its tab. It holds JSON values, and all users of one
 * key share one value. A draft that cannot be stored stays in memory, and counts as unsaved work.
 *
 * @example
 * const [text, setText, { clear }] = useDraft(`reply:${threadId}`, '')
 */
export function useDraft<Value>(
  key: string,
  initial: Value | (() => Value),
  ...options: [Value] extends [AsJson<Value>]
    ? [options?: UseDraftOptions<NoInfer<Value>>]
    : [valueMustBeJson: never]
): DraftState<Value>
export function useDraft(
  key: string,
  initial: unknown,
  options: UseDraftOptions<unknown> = {},
): DraftState<unknown> {
  if (typeof key !== 'string') throw new BelayError('Pass a string as key.')
  const latest = useLatest(options)

  const { subscribe, valueOf, set, controls } = useMemo(() => {
    const first = { value: resolve(initial) }
    const valueOf = (snapshot: unknown, { parse }: typeof options) =>
      ((typeof snapshot === 'object' && (snapshot as typeof first)) || decode(snapshot, parse) || first).value
    return {
      valueOf,
      subscribe: (reader: () => void) => readDraft(key, reader, latest.current.storage),
      set(next: unknown) {
        const { storage } = latest.current
        const old = valueOf(editOf(key) ?? readText(key, storage), latest.current)
        editDraft(key, resolve(next, old), storage)
      },
      controls: { clear: () => clearDraft(key, latest.current.storage) },
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- as in `useState`, only the first `initial` counts
  }, [key, latest])

  // The page's own edit, or else the stored text. The server and hydration have neither.
  const snapshot = useSyncExternalStore<unknown>(
    subscribe,
    () => editOf(key) ?? readText(key, options.storage),
    noop,
  )
  // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline `parse` must not make a new value
  return [useMemo(() => valueOf(snapshot, options), [snapshot, valueOf]), set, controls]
}
