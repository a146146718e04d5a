import { createElement } from 'react'
import { createAppLoader } from '../chunks/appLoader'
import type { LazyOptions } from '../chunks/options'
import type { AnyComponent } from '../internal/wrap'
import { keyedLazy, lazyFactory, type CreatePart, type Keyed } from '../lazy/factory'
import { pickExport } from '../lazy/options'

/** A Server Component has no hooks, and can simply await its module. */
const createServerPart: CreatePart = (source, options) => {
  const { demand, load, prefetch } = createAppLoader(source, options, pickExport(options.export))
  const Component = async (props: object) => createElement(await demand(), props)
  // The types of React 18 know no async component.
  return Object.assign(Component as unknown as AnyComponent, { load, prefetch })
}

export const lazy = lazyFactory(createServerPart)

export const createLazy = (defaults: LazyOptions) => lazy.create(defaults)

export const lazyByProps = (...keyed: Keyed) => keyedLazy(createServerPart, ...keyed)
