import type { ReactNode } from 'react'
import { useIsClient } from '../internal/hydration'
import { publish, type Published } from '../internal/wrap'

export interface ClientOnlyProps {
  children: ReactNode
  /** What the server and hydration show. */
  fallback?: ReactNode
}

const BrowserGate = ({ children, fallback }: ClientOnlyProps) => (useIsClient() ? children : fallback)

/** Renders its children only in the browser, with no hydration mismatch. */
export const ClientOnly = /* @__PURE__ */ publish<Published<ClientOnlyProps>>('ClientOnly', BrowserGate)
