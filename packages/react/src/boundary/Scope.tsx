import { Component, createContext, type ReactNode } from 'react'

export const ScopeContext = /* @__PURE__ */ createContext<Scope | null>(null)

/**
 * Boundaries, fallbacks, groups, observers and default props form one chain of scopes. Each provides itself and
 * has its parent as `context`. So the context value never changes, and the chain is walked only when something
 * fails or resets.
 */
export class Scope<Props = object, State = unknown> extends Component<
  Props & { children?: ReactNode },
  State
> {
  static override contextType = ScopeContext
  declare context: Scope | null

  override render(): ReactNode {
    return (
      <ScopeContext.Provider key="children" value={this}>
        {this.props.children}
      </ScopeContext.Provider>
    )
  }
}

/** A scope and those around it, from the inside out. */
export const chainOf = (scope: Scope | null): Scope[] => (scope ? [scope, ...chainOf(scope.context)] : [])

/** The nearest scope of a kind, which may be `scope` itself. */
export const nearest = <Kind extends Scope>(
  scope: Scope | null,
  kind: new (...args: never[]) => Kind,
): Kind | undefined => (!scope || scope instanceof kind ? (scope ?? undefined) : nearest(scope.context, kind))
