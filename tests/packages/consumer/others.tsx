// The same, for the other packages.
import { renderToString } from 'react-dom/server'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { keepAssets } from '@belay/keep-assets'
import { lazyRoute } from '@belay/react-router'
import { QueryErrorReset, SuspenseQuery } from '@belay/react-query'

const html = renderToString(
  <QueryClientProvider client={new QueryClient()}>
    <QueryErrorReset>
      <SuspenseQuery queryKey={['word']} queryFn={() => 'fetched'} initialData="query">
        {({ data }) => data.toUpperCase()}
      </SuspenseQuery>
    </QueryErrorReset>
  </QueryClientProvider>,
)

const route = lazyRoute(async () => ({ loader: () => 'ROUTE' }))

const loading = route.lazy().then(({ loader }) => loader?.({} as never))

Promise.all([loading, keepAssets({ dir: 'new', from: 'old', dryRun: true })]).then(([data, { kept }]) =>
  console.log(html, data, ...kept),
)
