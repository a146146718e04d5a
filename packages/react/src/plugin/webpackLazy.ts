/** Takes the place of React's `lazy` on webpack. The plugin's `recover` option is its query. */
import { lazy as reactLazy } from 'react'
import type { loaderTries } from '../chunks/loaderTries'
import { createStandIn } from './standIn'

declare const __resourceQuery: string
declare const __webpack_chunk_load__: unknown
declare const __webpack_require__: { belayTries?: typeof loaderTries }

/**
 * The plugin puts the retry loop in any runtime that can load chunks. Naming `__webpack_chunk_load__` here makes sure that
 * this one can. A worker's runtime has no loop.
 */
const withTries = !!__webpack_chunk_load__ && __webpack_require__.belayTries

export const lazy = withTries
  ? createStandIn(JSON.parse(decodeURIComponent(__resourceQuery.slice(1))), withTries)
  : reactLazy
