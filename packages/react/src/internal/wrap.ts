import {
  createElement,
  forwardRef,
  type Component,
  type ComponentType,
  type ForwardRefExoticComponent,
  type FunctionComponent,
  type ReactElement,
  type RefAttributes,
} from 'react'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- React's own bound for "any component"
export type AnyComponent = ComponentType<any>

/** A wrapper's props without `children`, or a function that makes them from the wrapped component's props. */
export type WrapperProps<Own, Props> = Omit<Own, 'children'> | ((props: Props) => Omit<Own, 'children'>)

/** Any component. `Instance` is inferred for a class, and is what its ref holds. */
export type Wrappable<Props, Instance> =
  FunctionComponent<Props> | (new (props: Props) => Instance & Component<Props>)

/** The condition is outermost so that users' declarations get React's own type, and need no name for this one. */
export type Wrapped<Props, Instance> = unknown extends Instance
  ? ForwardRefExoticComponent<Props> & { displayName: string }
  : ForwardRefExoticComponent<Props & RefAttributes<Instance>> & { displayName: string }

/** What `.with` takes over from a lazy component. */
export interface Loadable {
  load: (...args: never[]) => Promise<void>
  prefetch: (...args: never[]) => Promise<void>
}

/** A component with a name and `.with`. */
export interface Published<Own> {
  (props: Own): ReactElement
  displayName: string
  /** Wraps a lazy component, and keeps its `load` and `prefetch`. */
  with<Props, Part extends Loadable>(
    props: WrapperProps<Own, NoInfer<Props>>,
    Component: FunctionComponent<Props> & Part,
  ): Wrapped<Props, unknown> & Pick<Part, keyof Loadable>
  /** Wraps a component, and forwards its ref. `props` may be a function of that component's props. */
  with<Props = object, Instance = unknown>(
    props: WrapperProps<Own, Props>,
    Component: Wrappable<Props, Instance>,
  ): Wrapped<Props, Instance>
}

/** Renders a component with a forwarded ref. React 19 would show a `null` ref to it as a prop. */
export const withRef = (Component: AnyComponent, props: object, ref: unknown) =>
  createElement(Component, ref ? { ...props, ref } : props)

export function wrap(
  label: string,
  Wrapper: AnyComponent,
  wrapperProps: object,
  Component: AnyComponent,
  nameless = 'Component',
) {
  const Wrapped = forwardRef((props, ref) =>
    createElement(
      Wrapper,
      typeof wrapperProps === 'function' ? wrapperProps(props) : wrapperProps,
      withRef(Component, props, ref),
    ),
  )
  Wrapped.displayName = `${label}(${Component.displayName || Component.name || nameless})`
  const { load, prefetch } = Component as Partial<Loadable>
  return Object.assign(Wrapped, prefetch && { load, prefetch })
}

/** Gives a component its name, `.with` and its dotted members. `Public` is the type that users see. */
export const publish = <Public>(displayName: string, Wrapper: AnyComponent, members?: object): Public =>
  Object.assign(Wrapper, members, {
    displayName,
    with: (props: object, Component: AnyComponent) => wrap(`${displayName}.with`, Wrapper, props, Component),
  }) as Public
