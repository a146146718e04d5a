import { useEffect, useRef } from 'react'
import { useRelease } from '@belay/react'

export function useReloadOnNavigation(pathname: string) {
  const { isOutdated, reload } = useRelease()
  const last = useRef(pathname)
  useEffect(() => {
    if (isOutdated && pathname !== last.current) reload()
    last.current = pathname
  }, [pathname, isOutdated, reload])
}
