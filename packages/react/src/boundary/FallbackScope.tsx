import { useContext, useEffect } from 'react'
import { textIn } from '../internal/causes'
import { useLifetime } from '../internal/useLifetime'
import { chainOf } from '../slot/place'
import type { Boundary } from './Boundary'
import { DefaultsContext } from './defaults'
import type { Failure } from './failure'
import { renderFallback } from './renderFallback'
import { Scope } from './Scope'
import { ScopeContext } from './ScopeContext'
import { useFallbackProps } from './useFallbackProps'

/** A scope that follows the fallbacks on screen below it. */
export interface FallbackWatcher extends Scope {
  shown?: Set<FallbackScope>
  watchers?: Set<() => void>
}

interface State {
  escaping?: { thrown: unknown }
}

/** React's errors for a change of hooks, in development and in production. */
const CHANGE_OF_HOOKS = /^Rendered \w+ hooks|^Should have a queue|React error #3(00|10|11)/

/** A failure on screen. It lives exactly as long as its boundary shows that one failure. */
export class FallbackScope extends Scope<{ boundary: Boundary; failure: Failure }, State> {
  /** Two functions made by one factory look alike, but may differ in hooks. React then mounts the new one afresh. */
  static getDerivedStateFromError = (thrown: unknown): State =>
    CHANGE_OF_HOOKS.test(textIn(thrown, 'message')) ? {} : { escaping: { thrown } }

  override state: State = {}
  declare isShown?: boolean
  host = this.props.boundary
  reset = this.host.reset
  caught = { error: this.props.failure.error, reset: this.reset }

  announce = (): void =>
    chainOf<FallbackWatcher>(this).forEach(({ watchers }) => watchers?.forEach((watcher) => watcher()))

  settle(): void {
    this.props.failure.isSettled = true
  }

  enter = (): (() => void) => {
    const leaveLoad = this.props.failure.load?.show(this)
    this.setShown(true)
    return () => {
      leaveLoad?.()
      this.setShown(false)
    }
  }

  override render() {
    const { escaping } = this.state
    if (escaping) {
      // React offers a fallback's error to the boundary that shows the fallback. This tells it to decline.
      this.host.escaping = escaping
      throw escaping.thrown
    }
    return (
      <ScopeContext.Provider value={this}>
        <FallbackView scope={this} />
      </ScopeContext.Provider>
    )
  }

  private setShown(isShown: boolean) {
    this.isShown = isShown
    chainOf<FallbackWatcher>(this).forEach(({ shown }) => shown?.[isShown ? 'add' : 'delete'](this))
    // No effect runs in a hidden tree, and an insertion effect may update nothing.
    Promise.resolve().then(this.announce)
  }
}

function FallbackView({ scope }: { scope: FallbackScope }) {
  // Renders again when the default fallback changes.
  useContext(DefaultsContext)
  useLifetime(scope.enter)
  // This comes after the effects of the fallback itself.
  useEffect(() => {
    scope.settle()
    scope.announce()
    return scope.announce
  }, [scope])
  return renderFallback(scope.host.findFallback(), useFallbackProps(scope))
}
