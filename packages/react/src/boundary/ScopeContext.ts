import { createContext } from 'react'
import type { Place } from '../slot/place'

/** The nearest scope. It stands apart from their classes, which an app that only reads need not bundle. */
export const ScopeContext = /* @__PURE__ */ createContext<Place | null>(null)
