import { useContext, useEffect, useState, type ReactNode } from 'react'
import { DefaultsContext, orDefault } from '../boundary/defaults'
import { checkAmount } from '../internal/BelayError'
import { after } from '../internal/timers'
import { publish, type Published } from '../internal/wrap'

export interface DelayProps {
  /** Milliseconds to wait. Default 0. */
  ms?: number
  /** Shown until then, unless `children` is a function. */
  fallback?: ReactNode
  /** A function renders from the start, and `isDelayed` turns `true` when the time is up. */
  children?: ReactNode | ((state: { isDelayed: boolean }) => ReactNode)
}

function Timer({ children, ...props }: DelayProps) {
  const defaults = useContext(DefaultsContext).Delay
  const ms = orDefault(props.ms, defaults?.ms) ?? 0
  checkAmount('ms', ms)

  const [isDelayed, setIsDelayed] = useState(!ms)
  useEffect(() => (isDelayed ? undefined : after(ms, () => setIsDelayed(true))), [ms, isDelayed])

  if (typeof children === 'function') return children({ isDelayed })
  return isDelayed ? children : orDefault(props.fallback, defaults?.fallback)
}

/** Renders its children once `ms` have passed since it mounted. */
export const Delay = /* @__PURE__ */ publish<Published<DelayProps>>('Delay', Timer)
