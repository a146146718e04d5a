import { useEffect, useRef } from 'react'

/** A ref to the last committed value, for what may be written inline and must not restart an effect. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useEffect(() => {
    latest.current = value
  })
  return latest
}
