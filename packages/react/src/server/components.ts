import { createElement } from 'react'
import { publish, type AnyComponent } from '../internal/wrap'
import * as client from '../index'
import { BoundaryConsumer, GroupConsumer, Observer } from './members'

/** A Server Component that renders a client one, and that can carry the members which a reference cannot. */
const onServer = (name: string, Client: AnyComponent, members?: object): unknown =>
  publish(name, (props) => createElement(Client, props), members)

export const ErrorBoundary = onServer('ErrorBoundary', client.ErrorBoundary, {
  Consumer: BoundaryConsumer,
  Observer,
})
export const ErrorBoundaryGroup = onServer('ErrorBoundaryGroup', client.ErrorBoundaryGroup, {
  Consumer: GroupConsumer,
})
export const AsyncBoundary = onServer('AsyncBoundary', client.AsyncBoundary)
export const ClientOnly = onServer('ClientOnly', client.ClientOnly)
export const Delay = onServer('Delay', client.Delay)
export const Suspense = onServer('Suspense', client.Suspense)

/** Only a plain object can be sent to the client, and a `DefaultProps` is an instance of a class. */
export const DefaultPropsProvider = (props: client.DefaultPropsProviderProps) =>
  createElement(client.DefaultPropsProvider, { ...props, defaultProps: { ...props.defaultProps } })
