import {
  useCallback,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type Dispatch,
  type SetStateAction,
} from 'react'
import { BelayError, checkAmount } from '../internal/BelayError'
import { useLifetime } from '../internal/useLifetime'
import type { ReloadStorage } from '../tab/storage'
import { subscribeToDraft } from './drafts'
import { createEditor, resolve } from './editor'

export interface UseDraftOptions<Value> {
  /** Default `sessionStorage`. */
  storage?: ReloadStorage
  /** Checks a stored draft, which an older release may have written. If it throws, the hook returns `initial`. */
  parse?: (stored: unknown) => Value
  /** Milliseconds after its last edit for which a stored draft is used. An older one is removed. Default: no limit. */
  maxAge?: number
}

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json }

/** A type without the parts that JSON cannot hold. An interface does not extend `Json`, so its fields are checked one by one. */
type AsJson<Value> = Value extends Json
  ? Value
  : Value extends CallableFunction | bigint | symbol | undefined
    ? never
    : { [Key in keyof Value]: AsJson<Value[Key]> }

type DraftState<Value> = [Value, Dispatch<SetStateAction<Value>>, { clear: () => void }]

/**
 * `useState` that survives a crash, a reset and a reload of its tab. It holds JSON values, and all users of one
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
  givenOptions?: UseDraftOptions<unknown>,
): DraftState<unknown> {
  const options = givenOptions ?? {}
  if (typeof key !== 'string') throw new BelayError('Pass a string as key.')
  checkAmount('maxAge', options.maxAge)

  const [clears, setClears] = useState(0)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- as in `useState`, a later `initial` does not count, until a clear
  const first = useMemo(() => resolve(initial), [key, clears])

  // An insertion effect runs before a child's effect can call the setter.
  const latest = useRef({ options, initial: first })
  useInsertionEffect(() => {
    latest.current = { options, initial: first }
  })
  // eslint-disable-next-line react-hooks/refs -- the editor reads the ref only when it is called
  const editor = useMemo(() => createEditor(key, () => latest.current), [key])
  useLifetime(editor.mount)

  const subscribe = useCallback(
    (onChange: () => void) =>
      subscribeToDraft(
        key,
        (change) => (change === 'cleared' ? setClears((count) => count + 1) : onChange()),
        latest.current.options,
      ),
    [key],
  )
  // With no draft this equals the server's snapshot, so hydration needs no second render.
  const draft = useSyncExternalStore(
    subscribe,
    () => editor.read(options),
    () => undefined,
  )
  editor.noteRender(draft)
  useInsertionEffect(() => editor.noteCommit(draft), [editor, draft])
  const controls = useMemo(() => ({ clear: editor.clear }), [editor])
  return [draft ? draft.value : first, editor.set, controls]
}
