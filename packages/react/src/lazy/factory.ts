/** What `lazy` and `lazyByProps` are in client and Server Components alike. Each gives its own `createPart`. */
import { forwardRef } from 'react'
import type { LazyOptions, PrefetchOptions } from '../chunks/options'
import { withRef } from '../internal/wrap'
import { mergeOptions } from './options'
import type { Part } from './part'
import type { ExportOption, Lazy } from './types'

export type ComponentOptions = LazyOptions & Partial<ExportOption<string>>
export type CreatePart = (load: () => Promise<unknown>, options: ComponentOptions) => Part

export type Keyed = [
  keyOf: (props: object) => PropertyKey,
  load: (key: PropertyKey) => Promise<unknown>,
  options?: ComponentOptions,
]

export function lazyFactory(createPart: CreatePart, defaults: LazyOptions = {}): Lazy {
  const lazy = (load: () => Promise<unknown>, options?: ComponentOptions) =>
    createPart(load, mergeOptions(defaults, options))
  lazy.create = (more: LazyOptions) => lazyFactory(createPart, mergeOptions(defaults, more))
  return lazy as Lazy
}

/** Each key gets its part when it is first needed. */
export function keyedLazy(createPart: CreatePart, ...[keyOf, load, options]: Keyed): object {
  const parts = new Map<PropertyKey, Part>()

  function partFor(key: PropertyKey) {
    if (!parts.has(key)) {
      const source = Object.assign(() => load(key), { toString: () => `${load}` })
      parts.set(key, createPart(source, options ?? {}))
    }
    return parts.get(key)!
  }

  const Component = forwardRef(function LazyByProps(props, ref) {
    return withRef(partFor(keyOf(props)), props, ref)
  })
  return Object.assign(Component, {
    load: (key: PropertyKey) => partFor(key).load(),
    prefetch: (key: PropertyKey, how?: PrefetchOptions) => partFor(key).prefetch(how),
  })
}
