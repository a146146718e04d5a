import type { ErrorInfo } from 'react'
import { callSafely } from '../internal/callSafely'
import { nextInOrder } from '../internal/order'
import { isRemovedAction } from '../release/removedAction'
import { chainOf } from '../slot/place'
import { markOutdated } from '../internal/tab'
import { DefaultsScope, orDefault } from './defaults'
import { mustPassThrough, toFailure, type Failure } from './failure'
import { FallbackScope } from './FallbackScope'
import { Observer, type ErrorBoundaryObserverProps } from './Observer'
import type { ErrorBoundaryProps, Fallback } from './props'
import { warnOfWrongProps } from './propWarnings'
import { haveSameKeys } from './resetKeys'
import { createResetLimiter, HEALTHY } from './resetLimiter'
import { nearest, Scope } from './Scope'
import { matches, type ShouldCatch } from './shouldCatch'

type Props = ErrorBoundaryProps<ShouldCatch>

interface State {
  failure?: Failure
}

/**
 * How far the boundary has got with a failure. It is `settled` once the fallback's effects have run, so a reset before
 * that is neither a person's nor a timer's. It is `resetting` until React has rendered the reset.
 */
interface Status {
  settled?: Failure
  resetting?: Failure
}

/** The one error boundary. While healthy it is two fibers: itself and its provider. */
export class Boundary extends Scope<Props, State> {
  static getDerivedStateFromError = (thrown: unknown): State => ({ failure: toFailure(thrown) })

  override state: State = {}
  /** What its fallback has thrown. */
  declare escaping?: { thrown: unknown }
  /** Its fallback's button had the focus when it was pressed. */
  declare owesFocus?: boolean
  declare private status?: Status
  declare private limiter?: ReturnType<typeof createResetLimiter>
  /** React tells the component stack of a thrown error only when the fallback commits. */
  declare private lastCatch?: { failure: Failure; componentStack: string }
  /** When its children last came back on screen, if they have since the last reset. */
  declare private backAt?: number

  reset = (): void => this.resetWithinLimit()

  settle(failure: Failure): void {
    if (this.status?.resetting !== failure) this.status = { settled: failure }
  }

  /** Shows a failure that no render threw. React may drop the update, and `onShown` is then not called. */
  show(failure: Failure, onShown?: () => void): void {
    this.lastCatch = { failure, componentStack: '' }
    this.setState({ failure }, () => {
      onShown?.()
      this.report(failure.error, { componentStack: '' })
    })
  }

  componentStackOf(failure: Failure): string | undefined {
    return this.lastCatch?.failure === failure ? this.lastCatch.componentStack : undefined
  }

  /** Removes a failure, unless a newer one has taken its place. */
  dismiss(failure: Failure | undefined): void {
    this.setState((state) => (state.failure === failure ? { failure: undefined } : null))
  }

  findFallback(): Fallback {
    return orDefault(
      this.props.fallback,
      nearest(this, DefaultsScope)?.props.defaults.ErrorBoundary?.fallback,
    )
  }

  accepts({ thrown, error }: Failure): boolean {
    const isFromFallback = this.escaping && Object.is(this.escaping.thrown, thrown)
    return (
      !isFromFallback &&
      !mustPassThrough(error) &&
      this.findFallback() !== undefined &&
      matches(orDefault(this.props.shouldCatch, true), error)
    )
  }

  override componentDidCatch(thrown: unknown, info: ErrorInfo) {
    // Of several errors in one commit, only the last has been through `render`.
    const shown = this.state.failure
    const failure = shown && Object.is(shown.thrown, thrown) ? shown : toFailure(thrown)
    if (failure === shown) this.lastCatch = { failure, componentStack: info.componentStack ?? '' }
    else if (!this.accepts(failure)) throw thrown
    this.report(failure.error, info)
  }

  override componentDidUpdate(before: Props, { failure }: State) {
    if (!failure) return
    this.escaping = undefined
    if (!this.state.failure) this.backAt = Date.now()
    if (failure !== this.state.failure || haveSameKeys(before.resetKeys, this.props.resetKeys)) return
    // The last of many changes may be the good one, so it is put off and not dropped.
    this.resetWithinLimit(() => this.resetNow())
  }

  override render() {
    // Here, because a boundary that has no fallback of Belay's kind never commits when its first render fails.
    if (process.env.NODE_ENV !== 'production') warnOfWrongProps(this.props)
    const { failure } = this.state
    if (!failure) return super.render()
    if (!this.accepts(failure)) throw failure.thrown
    return [
      <FallbackScope key={failure.id} boundary={this} failure={failure} />,
      failure.keepsChildren && super.render(),
    ]
  }

  private listeners(): ErrorBoundaryObserverProps[] {
    return chainOf<Scope>(this)
      .filter((scope) => scope === this || scope instanceof Observer)
      .map((scope) => scope.props)
  }

  private report(error: Error, info: ErrorInfo) {
    if (isRemovedAction(error)) markOutdated()
    this.listeners().forEach(({ onError }) => callSafely(onError, error, info))
  }

  private resetWithinLimit(runLate?: () => void) {
    const { failure } = this.state
    if (!failure) return
    // The earlier reset may be in a transition that is still waiting. This one should not wait for that.
    if (this.status?.resetting === failure) return this.dismiss(failure)
    const wasHealthy = Date.now() - (this.backAt ?? Infinity) > HEALTHY
    const isInRow = this.status?.settled !== failure && !wasHealthy
    if ((this.limiter ??= createResetLimiter())(isInRow, runLate)) this.resetNow()
  }

  private resetNow() {
    const { failure } = this.state
    if (!failure) return
    this.status = { resetting: failure }
    this.backAt = undefined
    // The loads below that have failed by now start over, also those that failed behind the shown error.
    this.resetAt = nextInOrder()
    this.listeners().forEach(({ onReset }) => callSafely(onReset))
    this.dismiss(failure)
  }
}
