import { useContext, useEffect, useLayoutEffect } from 'react'
import { markShown, unmarkShown, type ShownFailure } from '../loading/failures'
import type { Boundary } from './Boundary'
import { DefaultsContext } from './defaults'
import type { Failure } from './failure'
import type { ErrorBoundaryFallbackProps } from './props'
import { renderFallback } from './renderFallback'
import { Scope, ScopeContext } from './Scope'

interface State {
  escaping?: { thrown: unknown }
}

/** A failure on screen. It lives exactly as long as its boundary shows that one failure. */
export class FallbackScope
  extends Scope<{ boundary: Boundary; failure: Failure }, State>
  implements ShownFailure
{
  static getDerivedStateFromError = (thrown: unknown): State => ({ escaping: { thrown } })

  override state: State = {}
  thrown = this.props.failure.thrown
  reset = this.props.boundary.reset
  fallbackProps: ErrorBoundaryFallbackProps = { error: this.props.failure.error, reset: this.reset }

  override render() {
    const { escaping } = this.state
    if (escaping) {
      // React offers a fallback's error to the boundary that shows the fallback. This tells it to decline.
      this.props.boundary.escaping = escaping
      throw escaping.thrown
    }
    return (
      <ScopeContext.Provider value={this}>
        <FallbackView scope={this} />
      </ScopeContext.Provider>
    )
  }
}

function FallbackView({ scope }: { scope: FallbackScope }) {
  // Renders again when the default fallback changes.
  useContext(DefaultsContext)
  useLayoutEffect(() => markShown(scope), [scope])
  // Suspense cleans up layout effects as it hides a tree, and a hidden boundary must still hear its group.
  useEffect(() => () => unmarkShown(scope), [scope])
  return renderFallback(scope.props.boundary.findFallback(), scope.fallbackProps)
}
