import { Component, createRef, forwardRef, memo, type ComponentProps } from 'react'
import { expectTypeOf, test } from 'vitest'
import {
  AsyncBoundary,
  ErrorBoundary,
  HttpError,
  Suspense,
  useErrorBoundary,
  type ErrorBoundaryFallbackProps,
  type ErrorBoundaryHandle,
} from '@belay/react'

class Offline extends Error {
  since = 0
}
const isOffline = (error: Error): error is Offline => error instanceof Offline

test('shouldCatch narrows the error in fallback and onError', () => [
  <ErrorBoundary key="none" fallback={({ error }) => void expectTypeOf(error).toEqualTypeOf<Error>()} />,
  <ErrorBoundary
    key="class"
    shouldCatch={HttpError}
    fallback={({ error }) => void expectTypeOf(error).toEqualTypeOf<HttpError>()}
    onError={(error) => expectTypeOf(error).toEqualTypeOf<HttpError>()}
  />,
  <ErrorBoundary
    key="guard"
    shouldCatch={isOffline}
    onError={(error) => expectTypeOf(error).toEqualTypeOf<Offline>()}
  />,
  <ErrorBoundary
    key="inline"
    shouldCatch={(error) => error.message === ''}
    onError={(error) => expectTypeOf(error).toEqualTypeOf<Error>()}
  />,
  <ErrorBoundary
    key="array"
    shouldCatch={[HttpError, isOffline, false]}
    onError={(error) => expectTypeOf(error).toEqualTypeOf<HttpError | Offline>()}
  />,
  <ErrorBoundary
    key="false"
    shouldCatch={false}
    onError={(error) => expectTypeOf(error).toEqualTypeOf<Error>()}
  />,
  <AsyncBoundary
    key="async"
    shouldCatch={HttpError}
    errorFallback={({ error }) => void expectTypeOf(error).toEqualTypeOf<HttpError>()}
  />,
  ErrorBoundary.with(
    { shouldCatch: HttpError, fallback: ({ error }) => void expectTypeOf(error).toEqualTypeOf<HttpError>() },
    () => null,
  ),
])

test('a fallback cannot ask for more than shouldCatch promises', () => {
  const Narrow = memo(({ error }: ErrorBoundaryFallbackProps<HttpError>) => error.status)
  return [
    <ErrorBoundary
      key="right"
      shouldCatch={HttpError}
      fallback={Narrow}
      ref={createRef<ErrorBoundaryHandle>()}
    />,
    // @ts-expect-error -- any error can arrive
    <ErrorBoundary key="wrong" fallback={Narrow} />,
  ]
})

test(".with keeps the component's props and ref", () => {
  const Field = forwardRef<HTMLInputElement, { id: number }>((_, ref) => <input ref={ref} />)
  const Wrapped = ErrorBoundary.with(({ id }) => ({ resetKeys: [expectTypeOf(id).toBeNumber()] }), Field)
  const Bare = Suspense.with({ fallback: null }, () => null)
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<ComponentProps<typeof Field>>()
  // @ts-expect-error -- `id` is required
  return [<Wrapped key="wrong" />, <Bare key="right" />]
})

test(".with gives a class's instance as the ref", () => {
  class Clock extends Component<{ zone: string }> {
    tick() {}
  }
  const Wrapped = Suspense.with({}, Clock)
  return <Wrapped zone="UTC" ref={(clock) => void expectTypeOf(clock).toEqualTypeOf<Clock | null>()} />
})

test('guard keeps the arguments, and may give undefined', function useGuard() {
  const { guard } = useErrorBoundary()
  expectTypeOf(guard((id: number) => `${id}`)).toEqualTypeOf<(id: number) => string | undefined>()
  expectTypeOf(guard(async () => 1)).toEqualTypeOf<() => Promise<number | undefined>>()
})
