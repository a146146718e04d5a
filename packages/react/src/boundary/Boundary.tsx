import type { ErrorInfo } from 'react'
import { callSafely } from '../internal/callSafely'
import { sameItems } from '../internal/sameItems'
import { keptFailures } from '../loading/failures'
import { DefaultsScope, orDefault } from './defaults'
import { mustPassThrough, toFailure, type Failure } from './failure'
import { FallbackScope } from './FallbackScope'
import { Observer, type ErrorBoundaryObserverProps } from './Observer'
import type { ErrorBoundaryProps, Fallback } from './props'
import { chainOf, nearest, Scope } from './Scope'
import { matches, type ShouldCatch } from './shouldCatch'

type Props = ErrorBoundaryProps<ShouldCatch>

interface State {
  failure?: Failure
}

/** Below the 50 nested updates at which React gives up on the whole app, even at two updates a round. */
const MOST_RESETS_PER_SECOND = 20

/** The one error boundary. While healthy it is two fibers: itself and its provider. */
export class Boundary extends Scope<Props, State> {
  static getDerivedStateFromError = (thrown: unknown): State => ({ failure: toFailure(thrown) })

  override state: State = {}
  /** What the fallback threw. */
  declare escaping?: { thrown: unknown }
  declare private resetTimes?: number[]
  declare private hasWarnedOfLoop?: boolean

  reset = (): void => {
    const { failure } = this.state
    if (!failure || failure.isReset || this.isLooping()) return
    failure.isReset = true
    // Loads that failed behind the shown error get their new start too.
    keptFailures.clear()
    this.listeners().forEach(({ onReset }) => callSafely(onReset))
    this.dismiss(failure)
  }

  /** Shows a failure that no render threw. */
  show(failure: Failure): void {
    this.setState({ failure }, () => this.report(failure.error, { componentStack: '' }))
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
      matches(this.props.shouldCatch ?? true, error)
    )
  }

  override componentDidCatch(thrown: unknown, info: ErrorInfo) {
    // Of several errors in one commit, only the last has been through `render`.
    const shown = this.state.failure
    const failure = shown && Object.is(shown.thrown, thrown) ? shown : toFailure(thrown)
    if (failure !== shown && !this.accepts(failure)) throw thrown
    this.report(failure.error, info)
  }

  override componentDidUpdate(before: Props, { failure }: State) {
    if (!failure) return
    this.escaping = undefined
    if (failure === this.state.failure && !sameItems(before.resetKeys, this.props.resetKeys)) this.reset()
  }

  override render() {
    const { failure } = this.state
    if (!failure) return super.render()
    if (!this.accepts(failure)) throw failure.thrown
    return [
      <FallbackScope key={failure.id} boundary={this} failure={failure} />,
      failure.keepsChildren && super.render(),
    ]
  }

  private listeners(): ErrorBoundaryObserverProps[] {
    return chainOf(this)
      .filter((scope) => scope === this || scope instanceof Observer)
      .map((scope) => scope.props)
  }

  private report(error: Error, info: ErrorInfo) {
    this.listeners().forEach(({ onError }) => callSafely(onError, error, info))
  }

  private isLooping() {
    const now = Date.now()
    this.resetTimes = (this.resetTimes ?? []).filter((time) => Math.abs(now - time) < 1000)
    if (this.resetTimes.length < MOST_RESETS_PER_SECOND) {
      this.resetTimes.push(now)
      return false
    }
    if (process.env.NODE_ENV !== 'production' && !this.hasWarnedOfLoop) {
      this.hasWarnedOfLoop = true
      console.warn(
        `Belay: an ErrorBoundary was reset ${MOST_RESETS_PER_SECOND} times within a second, so its fallback ` +
          'stays. Look for a reset in an effect or in onError, or a resetKeys item that is new on each render.',
      )
    }
    return true
  }
}
