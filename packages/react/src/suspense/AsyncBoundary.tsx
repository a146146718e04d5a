import {
  forwardRef,
  memo,
  useContext,
  type ForwardedRef,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react'
import { DefaultsContext, orDefault } from '../boundary/defaults'
import { ErrorBoundary } from '../boundary/ErrorBoundary'
import { ErrorFallback } from '../boundary/ErrorFallback'
import type { ErrorBoundaryHandle, ErrorBoundaryProps } from '../boundary/props'
import type { ShouldCatch } from '../boundary/shouldCatch'
import { publish, type Loadable, type Wrappable, type Wrapped, type WrapperProps } from '../internal/wrap'
import { Suspense, type SuspenseProps } from './Suspense'

export interface AsyncBoundaryProps<Matcher extends ShouldCatch = true>
  extends Omit<ErrorBoundaryProps<Matcher>, 'fallback'>, Omit<SuspenseProps, 'fallback'> {
  /** The `ErrorBoundary`'s fallback. Default `ErrorFallback`. */
  errorFallback?: ErrorBoundaryProps<Matcher>['fallback']
  /** The `Suspense`'s fallback. */
  pendingFallback?: ReactNode
}

/** If only the boundary's props change, this does not render. That would replace server HTML which waits for its chunk. */
const SuspenseOfBoth = /* @__PURE__ */ memo(Suspense)

function Both(props: AsyncBoundaryProps<ShouldCatch>, ref: ForwardedRef<ErrorBoundaryHandle>) {
  const defaults = useContext(DefaultsContext)
  const {
    errorFallback = orDefault(defaults.ErrorBoundary?.fallback, ErrorFallback),
    pendingFallback,
    // With no fallback, there is nothing that could flicker.
    minDuration = orDefault(
      defaults.Suspense?.minDuration,
      orDefault(pendingFallback, defaults.Suspense?.fallback) == null ? 0 : 300,
    ),
    shouldCatch,
    resetKeys,
    onError,
    onReset,
    keepChildren,
    ...suspenseProps
  } = props
  return (
    <ErrorBoundary
      ref={ref}
      fallback={errorFallback}
      {...{ shouldCatch, resetKeys, onError, onReset, keepChildren }}
    >
      <SuspenseOfBoth {...suspenseProps} fallback={pendingFallback} minDuration={minDuration} />
    </ErrorBoundary>
  )
}

interface AsyncBoundaryComponent {
  <Matcher extends ShouldCatch>(
    props: AsyncBoundaryProps<Matcher> & RefAttributes<ErrorBoundaryHandle>,
  ): ReactElement
  displayName: string
  /** Wraps a lazy component, and keeps its `load` and `prefetch`. */
  with<Props, Matcher extends ShouldCatch, Part extends Loadable>(
    props: WrapperProps<AsyncBoundaryProps<Matcher>, NoInfer<Props>>,
    Component: FunctionComponent<Props> & Part,
  ): Wrapped<Props, unknown> & Pick<Part, keyof Loadable>
  /** Wraps a component, and forwards its ref. `props` may be a function of that component's props. */
  with<Props = object, Matcher extends ShouldCatch = ShouldCatch, Instance = unknown>(
    props: WrapperProps<AsyncBoundaryProps<Matcher>, Props>,
    Component: Wrappable<Props, Instance>,
  ): Wrapped<Props, Instance>
}

/**
 * An `ErrorBoundary` around a `Suspense`. Unless `DefaultProps` say otherwise, it shows `ErrorFallback`, and has
 * a `minDuration` of 300.
 */
export const AsyncBoundary = /* @__PURE__ */ publish<AsyncBoundaryComponent>(
  'AsyncBoundary',
  /* @__PURE__ */ forwardRef(Both),
)
