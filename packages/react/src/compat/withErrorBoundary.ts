import type {
  ComponentProps,
  ComponentRef,
  ForwardRefExoticComponent,
  JSX,
  PropsWithoutRef,
  RefAttributes,
} from 'react'
import { wrap, type AnyComponent } from '../internal/wrap'
import { ErrorBoundary } from './ErrorBoundary'
import type { ErrorBoundaryProps } from './types'

type PropsInJsx<Component extends AnyComponent> = JSX.LibraryManagedAttributes<
  Component,
  ComponentProps<Component>
>

/** Wraps a component in an `ErrorBoundary`, and forwards its ref. */
export const withErrorBoundary = <Component extends AnyComponent>(
  Component: Component,
  props: ErrorBoundaryProps,
): ForwardRefExoticComponent<
  PropsWithoutRef<PropsInJsx<Component>> & RefAttributes<ComponentRef<Component>>
> => wrap('withErrorBoundary', ErrorBoundary, props, Component, 'Unknown') as never
