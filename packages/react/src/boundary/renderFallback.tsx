import {
  createElement,
  forwardRef,
  isValidElement,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react'
import type { ErrorBoundaryFallbackProps, Fallback } from './props'

type Render = (props: ErrorBoundaryFallbackProps) => ReactNode

const Call = ({ render, props }: { render: Render; props: ErrorBoundaryFallbackProps }) => render(props)

/**
 * For a dev server. Fast Refresh updates a function only if React itself calls it, as it does the `render` of a
 * `forwardRef`. That object stays the same when the function changes, so an inline fallback still keeps its state.
 */
function CallWithRefresh({ render, props }: Parameters<typeof Call>[0]) {
  const [Stable] = useState(() => forwardRef(() => null))
  return createElement(Object.assign(Stable, { render }) as ComponentType<object>, props)
}

/** `memo`, `forwardRef` or `React.lazy`. A Server Component's node can be lazy too, but has no `_result`. */
function isWrappedComponent(fallback: unknown) {
  const { type, render, _payload } = Object(fallback)
  return !isValidElement(fallback) && (type || render || _payload?._result)
}

export function renderFallback(fallback: Fallback, props: ErrorBoundaryFallbackProps): ReactNode {
  if (typeof fallback === 'function' && !fallback.prototype?.isReactComponent) {
    // An inline function is new on each render, and as an element type would remount each time. Its name and
    // text are the same on each render. The name is for bound functions, which all have one text.
    const Caller =
      process.env.NODE_ENV !== 'production' && '$RefreshReg$' in globalThis ? CallWithRefresh : Call
    return <Caller key={fallback.name + fallback} render={fallback as Render} props={props} />
  }
  return typeof fallback === 'function' || isWrappedComponent(fallback)
    ? createElement(fallback as ComponentType<ErrorBoundaryFallbackProps>, props)
    : fallback
}
