import type { AppProps } from 'next/app'
import Router from 'next/router'
import { useEffect, useState } from 'react'
import { ErrorFallback, isChunkLoadError } from '@belay/react'

export default function App({ Component, pageProps }: AppProps) {
  const [failure, setFailure] = useState<{ error: unknown; url: string }>()

  useEffect(() => {
    const clear = () => setFailure(undefined)
    function stay(error: unknown, url: string) {
      if (!isChunkLoadError(error)) return
      // So that the fallback's Reload lands where the user was going.
      if (url !== location.pathname + location.search) history.pushState(null, '', url)
      setFailure({ error, url })
      // Otherwise Next.js loads that address now, even into an outage.
      throw Object.assign(new Error('The route did not load.'), { cancelled: true })
    }
    Router.events.on('routeChangeError', stay)
    Router.events.on('routeChangeComplete', clear)
    return () => {
      Router.events.off('routeChangeError', stay)
      Router.events.off('routeChangeComplete', clear)
    }
  }, [])

  if (failure) return <ErrorFallback error={failure.error} reset={() => Router.replace(failure.url)} />
  return <Component {...pageProps} />
}
