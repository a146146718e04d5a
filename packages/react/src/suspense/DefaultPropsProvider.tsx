import type { ReactElement, ReactNode } from 'react'
import { DefaultsContext, DefaultsScope } from '../boundary/defaults'
import type { DefaultProps } from './DefaultProps'

export interface DefaultPropsProviderProps {
  /** A `DefaultProps` or a plain object. It replaces that of an outer provider. */
  defaultProps: DefaultProps
  children?: ReactNode
}

/** Gives default props to the `ErrorBoundary`, `Suspense`, `AsyncBoundary` and `Delay` below it. */
export const DefaultPropsProvider = ({ defaultProps, children }: DefaultPropsProviderProps): ReactElement => (
  <DefaultsContext.Provider value={defaultProps}>
    <DefaultsScope defaults={defaultProps}>{children}</DefaultsScope>
  </DefaultsContext.Provider>
)
