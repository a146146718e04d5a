import { createElement } from 'react'
import { keyedLazy, lazyFactory, type Keyed, type ToComponent } from '../lazy/factory'
import type { LazyOptions } from '../chunks/options'

/** A Server Component has no hooks, and can simply await its module. */
const toComponent: ToComponent = (loaderFor) => async (props: object) =>
  createElement(await loaderFor(props).demand(), props)

export const lazy = lazyFactory(toComponent)

export const createLazy = (defaults: LazyOptions) => lazy.create(defaults)

export const lazyByProps = (...keyed: Keyed) => keyedLazy(toComponent, ...keyed)
