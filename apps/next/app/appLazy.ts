import { lazy, reloadOnChunkError } from '@belay/react'

/** Server Components and client components both import this module. */
export const appLazy = lazy.create(reloadOnChunkError())
