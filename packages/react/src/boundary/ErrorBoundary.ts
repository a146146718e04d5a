import type { FunctionComponent, ReactElement, ReactNode, RefAttributes } from 'react'
import { publish, type Loadable, type Wrappable, type Wrapped, type WrapperProps } from '../internal/wrap'
import { Boundary } from './Boundary'
import { Observer, type ErrorBoundaryObserverProps } from './Observer'
import type { ErrorBoundaryHandle, ErrorBoundaryProps } from './props'
import type { ShouldCatch } from './shouldCatch'
import { BoundaryConsumer } from './useErrorBoundary'

interface ErrorBoundaryComponent {
  <Matcher extends ShouldCatch>(
    props: ErrorBoundaryProps<Matcher> & RefAttributes<ErrorBoundaryHandle>,
  ): ReactElement
  displayName: string
  /** Wraps a lazy component, and keeps its `load` and `prefetch`. */
  with<Props, Matcher extends ShouldCatch, Part extends Loadable>(
    props: WrapperProps<ErrorBoundaryProps<Matcher>, NoInfer<Props>>,
    Component: FunctionComponent<Props> & Part,
  ): Wrapped<Props, unknown> & Pick<Part, keyof Loadable>
  /** Wraps a component, and forwards its ref. `props` may be a function of that component's props. */
  with<Props = object, Matcher extends ShouldCatch = ShouldCatch, Instance = unknown>(
    props: WrapperProps<ErrorBoundaryProps<Matcher>, Props>,
    Component: Wrappable<Props, Instance>,
  ): Wrapped<Props, Instance>
  /** `useErrorBoundary` as a render prop. */
  Consumer: typeof BoundaryConsumer
  /** Calls `onError` and `onReset` for every boundary below it. It catches nothing itself. */
  Observer: (props: ErrorBoundaryObserverProps) => ReactNode
}

/**
 * Shows `fallback` when its children throw. An error in the fallback goes to the parent boundary, and a
 * framework's redirect or not-found passes through.
 */
export const ErrorBoundary = /* @__PURE__ */ publish<ErrorBoundaryComponent>('ErrorBoundary', Boundary, {
  Consumer: BoundaryConsumer,
  Observer,
})
