import { useEffect, useMemo, useState } from 'react'
import type { FallbackScope } from './FallbackScope'
import type { ErrorBoundaryFallbackProps } from './props'

function createProps({ props: { failure }, host, reset }: FallbackScope) {
  let hasMissedStack = false
  const getStack = () => host.componentStackOf(failure)
  const props: ErrorBoundaryFallbackProps = {
    error: failure.error,
    reset,
    get componentStack() {
      hasMissedStack ||= getStack() === undefined
      return getStack()
    },
  }
  return { props, isStale: () => hasMissedStack && getStack() !== undefined }
}

/** React tells the component stack after the fallback's first render. Only a reader of it renders again. */
export function useFallbackProps(scope: FallbackScope): ErrorBoundaryFallbackProps {
  const first = useMemo(() => createProps(scope), [scope])
  const [withStack, setWithStack] = useState<typeof first>()
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the stack is not known before the commit
    if (first.isStale()) setWithStack(createProps(scope))
  }, [first, scope])
  return (withStack ?? first).props
}
