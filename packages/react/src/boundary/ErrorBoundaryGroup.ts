import type { ReactNode } from 'react'
import { misplaced } from '../internal/BelayError'
import { publish, type Published } from '../internal/wrap'
import type { FallbackScope } from './FallbackScope'
import { nearest, Scope, useScope } from './Scope'

export interface ErrorBoundaryGroupProps {
  children?: ReactNode
  /** Stops an outer group's reset from reaching the boundaries in this one. */
  blockOutside?: boolean
}

class Group extends Scope<ErrorBoundaryGroupProps> {
  shown = new Set<FallbackScope>()

  /** It goes through the failed boundaries alone, so healthy ones cost nothing. */
  controls = {
    reset: (): void => [...this.shown].forEach((fallback) => this.reaches(fallback) && fallback.reset()),
  }

  reaches(scope: Scope): boolean {
    return (
      scope === this ||
      (!(scope instanceof Group && scope.props.blockOutside) && this.reaches(scope.context!))
    )
  }
}

export function useGroup(hookName: string): Group {
  const group = nearest(useScope(), Group)
  if (!group) throw misplaced(hookName, 'inside an <ErrorBoundaryGroup>')
  return group
}

/** Returns a stable `reset` for the failed boundaries in the nearest group and the groups nested in it. */
export const useErrorBoundaryGroup = (): { reset: () => void } => useGroup('useErrorBoundaryGroup').controls

export const GroupConsumer = (props: { children: (group: { reset: () => void }) => ReactNode }): ReactNode =>
  props.children(useErrorBoundaryGroup())

interface ErrorBoundaryGroupComponent extends Published<ErrorBoundaryGroupProps> {
  /** `useErrorBoundaryGroup` as a render prop. */
  Consumer: typeof GroupConsumer
}

/** Lets one call reset all the failed boundaries below it. */
export const ErrorBoundaryGroup = /* @__PURE__ */ publish<ErrorBoundaryGroupComponent>(
  'ErrorBoundaryGroup',
  Group,
  { Consumer: GroupConsumer },
)
