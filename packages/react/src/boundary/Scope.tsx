import { Component, useContext, type ReactNode } from 'react'
import type { Place } from '../slot/place'
import { ScopeContext } from './ScopeContext'

/**
 * Boundaries, fallbacks, groups, observers, Suspense and default props form one chain of scopes. Each provides
 * itself and has its parent as `context`. So the context value never changes, and the chain is walked only when
 * something suspends, fails or resets.
 */
export class Scope<Props = object, State = unknown>
  extends Component<Props & { children?: ReactNode }, State>
  implements Place
{
  static override contextType = ScopeContext
  declare context: Scope | null
  declare hasCommitted?: boolean
  declare resetAt?: number
  declare thrownLoad?: Place['thrownLoad']

  override componentDidMount(): void {
    this.hasCommitted = true
  }

  override render(): ReactNode {
    return (
      <ScopeContext.Provider key="children" value={this}>
        {this.props.children}
      </ScopeContext.Provider>
    )
  }
}

/** The nearest scope of a kind, which may be `scope` itself. */
export const nearest = <Kind extends Scope>(
  scope: Scope | null,
  kind: new (...args: never[]) => Kind,
): Kind | undefined => (!scope || scope instanceof kind ? (scope ?? undefined) : nearest(scope.context, kind))

export const useScope = (): Scope | null => useContext(ScopeContext) as Scope | null
