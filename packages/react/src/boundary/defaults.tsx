import { createContext, type ReactNode } from 'react'
import type { Fallback } from './props'
import { Scope } from './Scope'

/** Props that apply wherever a component leaves them out. Pass `null` to a component to turn a default off. */
export interface Defaults {
  ErrorBoundary?: { fallback?: Fallback }
  Suspense?: { fallback?: ReactNode; clientOnly?: boolean; delay?: number; minDuration?: number }
  Delay?: { fallback?: ReactNode; ms?: number }
}

export const DefaultsContext = /* @__PURE__ */ createContext<Defaults>({})

/** Puts the defaults in the chain of scopes too, because a class can read only one context. */
export class DefaultsScope extends Scope<{ defaults: Defaults }> {}

export const orDefault = <Value,>(given: Value | undefined, byDefault: Value): Value =>
  given === undefined ? byDefault : given
