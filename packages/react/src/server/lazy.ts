import { createElement } from 'react'
import { createAppLoader } from '../chunks/appLoader'
import type { LazyOptions } from '../chunks/options'
import { keyedLazy, lazyFactory, type CreatePart, type Keyed } from '../lazy/factory'
import { pickExport } from '../lazy/options'

/** A Server Component has no hooks, and can simply await its module. */
const createServerPart: CreatePart = (source, options) => {
  const { demand, load, prefetch } = createAppLoader(source, options, pickExport(options.export))
  return Object.assign(async (props: object) => createElement(await demand(), props), { load, prefetch })
}

export const lazy = lazyFactory(createServerPart)

export const createLazy = (defaults: LazyOptions) => lazy.create(defaults)

export const lazyByProps = (...keyed: Keyed) => keyedLazy(createServerPart, ...keyed)
