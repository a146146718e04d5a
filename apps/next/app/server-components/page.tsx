import {
  AsyncBoundary,
  CacheBoundary,
  ClientOnly,
  DefaultProps,
  DefaultPropsProvider,
  Defer,
  Delay,
  ErrorBoundary,
  ErrorBoundaryGroup,
  ErrorFallback,
  Suspense,
} from '@belay/react'
import { ErrorBoundary as CompatBoundary } from '@belay/react/compat'
import { appLazy } from '../appLazy'
import { Crash, logError, Reader, resetButton } from './client'

const Greeting = appLazy(() => import('./Greeting'))

const Name = ({ name }: { name: string }) => <p>{`Wrapped ${name}`}</p>
const Wrapped = ErrorBoundary.with({ fallback: null }, Suspense.with({ fallback: null }, Name))

async function SlowFallback() {
  await new Promise((resolve) => setTimeout(resolve, 10))
  return <p>A fallback from the server</p>
}

export default function Page() {
  return (
    <DefaultPropsProvider
      defaultProps={new DefaultProps({ ErrorBoundary: { fallback: <p>The default fallback</p> } })}
    >
      <ErrorBoundary.Observer onError={logError}>
        <ErrorBoundaryGroup>
          <ErrorBoundaryGroup.Consumer>{resetButton}</ErrorBoundaryGroup.Consumer>
          <ErrorBoundary>
            <Crash label="Crash one" />
          </ErrorBoundary>
          <ErrorBoundary fallback={ErrorFallback}>
            <Crash label="Crash two" />
          </ErrorBoundary>
          <ErrorBoundary fallback={<SlowFallback />}>
            <Crash label="Crash three" />
          </ErrorBoundary>
          <CompatBoundary fallback={<p>The compat fallback</p>}>
            <Crash label="Crash four" />
          </CompatBoundary>
        </ErrorBoundaryGroup>
      </ErrorBoundary.Observer>
      <Wrapped name="on the server" />
      <Greeting />
      <ClientOnly>
        <p>Only in the browser</p>
      </ClientOnly>
      <Delay ms={10}>
        <p>Delayed</p>
      </Delay>
      <Defer when="idle">Deferred</Defer>
      <CacheBoundary>
        <AsyncBoundary pendingFallback={<p>Reading</p>}>
          <Reader />
        </AsyncBoundary>
      </CacheBoundary>
    </DefaultPropsProvider>
  )
}
