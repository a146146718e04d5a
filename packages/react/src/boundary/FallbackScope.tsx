import { useContext, useEffect, useInsertionEffect } from 'react'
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

/** An inline fallback is a new function in each render of its parent, so its own mistake could look like a change for ever. */
const MOST_REMOUNTS = 2

/** A failure on screen. It lives exactly as long as its boundary shows that one failure. */
export class FallbackScope extends Scope<{ boundary: Boundary; failure: Failure }, State> {
  static getDerivedStateFromError = (thrown: unknown): State => ({ escaping: { thrown } })

  override state: State = {}
  declare isShown?: boolean
  /** The `fallback` prop, as of the last commit. */
  declare private committed?: unknown
  private remounts = 0
  host = this.props.boundary
  reset = this.host.reset
  caught = { error: this.props.failure.error, reset: this.reset }
  /** The load that has failed, if the error is that of one of Belay's. */
  private readonly load = Object.is(this.host.thrownLoad?.error, this.props.failure.thrown)
    ? this.host.thrownLoad
    : undefined

  announce = (): void =>
    chainOf<FallbackWatcher>(this).forEach(({ watchers }) => watchers?.forEach((watcher) => watcher()))

  noteCommit(fallback: unknown): void {
    this.committed = fallback
  }

  enter = (): (() => void) => {
    const leaveLoad = this.load?.show(this)
    this.setShown(true)
    return () => {
      leaveLoad?.()
      this.setShown(false)
    }
  }

  override componentDidCatch() {
    this.remounts++
    this.setState({ escaping: undefined })
  }

  override render() {
    const { escaping } = this.state
    if (escaping && !this.needsRemount(escaping.thrown)) {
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

  /**
   * Two functions from one factory have the same text, so they are taken for one inline fallback. They may still differ
   * in their hooks, and React then mounts the new one afresh. A function that breaks the rules of hooks by itself does not get that.
   */
  private needsRemount(thrown: unknown) {
    const isOtherFunction = this.committed !== this.host.findFallback()
    return isOtherFunction && this.remounts < MOST_REMOUNTS && CHANGE_OF_HOOKS.test(textIn(thrown, 'message'))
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
    scope.host.settle(scope.props.failure)
    scope.announce()
    return scope.announce
  }, [scope])
  const fallback = scope.host.findFallback()
  useInsertionEffect(() => scope.noteCommit(fallback))
  return renderFallback(fallback, useFallbackProps(scope))
}
