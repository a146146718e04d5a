import { createContext } from 'react'
import type { Place } from '../slot/place'

/** The nearest scope. It is in a file of its own, so that an app which only uses `lazy` does not bundle the scopes' classes. */
export const ScopeContext = /* @__PURE__ */ createContext<Place | null>(null)
