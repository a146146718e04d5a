import { useContext, useMemo, useState } from 'react'
import { toFailure } from '../boundary/failure'
import { FallbackScope } from '../boundary/FallbackScope'
import { useScope } from '../boundary/Scope'
import { nearestBoundaryOrFallback } from '../boundary/useErrorBoundary'
import { BelayError } from '../internal/BelayError'
import { ErrorBoundaryContext } from './ErrorBoundary'
import type { UseErrorBoundaryApi } from './types'

/** Shows or resets the nearest boundary of either entry, from its children or from its fallback. */
export function useErrorBoundary(): UseErrorBoundaryApi {
  const scope = nearestBoundaryOrFallback(useScope())
  // An app's tests may provide the context with no boundary.
  const context = useContext(ErrorBoundaryContext)
  const [raised, raise] = useState<{ thrown: unknown }>()

  const api = useMemo((): UseErrorBoundaryApi => {
    if (scope instanceof FallbackScope) {
      // A retry that fails in the fallback replaces the error, where a throw would go to the parent.
      const showBoundary = (thrown: unknown) => {
        if (scope.isShown) scope.host.show(toFailure(thrown))
      }
      return { error: scope.props.failure.thrown, resetBoundary: () => scope.reset(), showBoundary }
    }
    return {
      error: scope ? null : context?.error,
      showBoundary: (thrown) => raise({ thrown }),
      resetBoundary() {
        raise(undefined)
        if (scope) scope.reset()
        else context?.resetErrorBoundary()
      },
    }
  }, [scope, context])

  if (!scope && !context) {
    throw new BelayError('ErrorBoundaryContext not found. Call useErrorBoundary inside an <ErrorBoundary>.')
  }
  if (raised) throw raised.thrown
  return api
}
