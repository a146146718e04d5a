// A user's app. The install tests compile it to ESM and to CommonJS, outside the repository, and run it.
import { renderToString } from 'react-dom/server'
import { ErrorBoundary, lazy, reloadOnChunkError, useErrorBoundary } from '@belay/react'
import { ErrorBoundary as CompatBoundary, useErrorBoundary as useCompat } from '@belay/react/compat'

// Each hook throws unless it finds the other entry's boundary, so this shows that they share their contexts.
const Main = () => typeof useErrorBoundary().guard
const Compat = () => typeof useCompat().showBoundary
const Page = lazy(async () => ({ Page: ({ name }: { name: string }) => name }), {
  ...reloadOnChunkError(),
  export: 'Page',
})

// @ts-expect-error -- the types have come through, and are not `any`
export const wrong = <Page name={1} />

Page.load().then(() =>
  console.log(
    renderToString(
      <>
        <CompatBoundary fallback={null}>
          <Main />
        </CompatBoundary>
        <ErrorBoundary shouldCatch={TypeError} fallback={({ error }) => error.message}>
          <Compat />
        </ErrorBoundary>
        <Page name="page" />
      </>,
    ).replaceAll('<!-- -->', ' '),
  ),
)
