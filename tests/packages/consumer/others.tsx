// The same, for the other two packages.
import { renderToString } from 'react-dom/server'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { keepAssets } from '@belay/keep-assets'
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

keepAssets({ dir: 'new', from: 'old', dryRun: true }).then(({ kept }) => console.log(html, ...kept))
