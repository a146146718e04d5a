import type { ComponentPropsWithRef, ForwardRefExoticComponent } from 'react'
import type { AnyComponent } from '../internal/wrap'
import type { LazyOptions, Prefetch } from '../chunks/options'
import { keyedLazy, type Keyed } from './factory'
import { createAppPart } from './lazy'
import type { ComponentName, ComponentOf, ExportOption } from './types'

/** A path with a variable in it gives a module of type `any`, which adds no props. */
type ModuleProps<Component extends AnyComponent> = 0 extends 1 & Component
  ? object
  : ComponentPropsWithRef<Component>

export type KeyedLazyComponent<Props, Key, Component extends AnyComponent> = ForwardRefExoticComponent<
  Props & ModuleProps<Component>
> & {
  /** Loads one key's module now. A failure rejects, and is not remembered. */
  load: (key: Key) => Promise<void>
  /** Like `load`, but never rejects. */
  prefetch: Prefetch<[key: Key]>
}

/** One component with a module for each key. Each key loads, and fails, on its own. */
export function lazyByProps<Props, Key extends PropertyKey, Component extends AnyComponent>(
  keyOf: (props: Props) => Key,
  load: (key: Key) => Promise<{ default: Component }>,
  options?: LazyOptions & Partial<ExportOption<'default'>>,
): KeyedLazyComponent<Props, Key, Component>
export function lazyByProps<Props, Key extends PropertyKey, Module, Name extends ComponentName<Module>>(
  keyOf: (props: Props) => Key,
  load: (key: Key) => Promise<Module>,
  options: LazyOptions & ExportOption<Name>,
): KeyedLazyComponent<Props, Key, ComponentOf<Module, Name>>
export function lazyByProps(...keyed: Keyed): object {
  return keyedLazy(createAppPart, ...keyed)
}
