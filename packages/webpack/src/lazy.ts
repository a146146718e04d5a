/** Runs in the page, in the place of React's `lazy`. The plugin's `recover` option is its query. */
import { lazy as belayLazy, reloadOnChunkError, type Lazy } from '@belay/react'

declare const __resourceQuery: string

const appLazy = belayLazy.create(reloadOnChunkError(JSON.parse(decodeURIComponent(__resourceQuery.slice(1)))))

export const lazy = (load: Parameters<Lazy>[0]): unknown => appLazy(load as never)
