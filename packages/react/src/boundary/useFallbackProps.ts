import { useEffect, useMemo, useState } from 'react'
import type { Failure } from './failure'
import type { FallbackScope } from './FallbackScope'
import type { ErrorBoundaryFallbackProps } from './props'

function createProps(failure: Failure, reset: () => void) {
  let hasMissedStack = false
  const props: ErrorBoundaryFallbackProps = {
    error: failure.error,
    reset,
    get componentStack() {
      hasMissedStack ||= failure.componentStack === undefined
      return failure.componentStack
    },
  }
  return { props, isStale: () => hasMissedStack && failure.componentStack !== undefined }
}

/** React tells the component stack after the fallback's first render. Only a reader of it renders again. */
export function useFallbackProps({ props: { failure }, reset }: FallbackScope): ErrorBoundaryFallbackProps {
  const first = useMemo(() => createProps(failure, reset), [failure, reset])
  const [withStack, setWithStack] = useState<typeof first>()
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the stack is not known before the commit
    if (first.isStale()) setWithStack(createProps(failure, reset))
  }, [first, failure, reset])
  return (withStack ?? first).props
}
