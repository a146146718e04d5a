/** The `recover` option, which protects an app that has no code of Belay's in it. */
import type { Plugin } from 'vite'
import { checkCanRecover, findBelayReact } from '../../../../plugin-common/belayReact'
import { NAME } from '../options'
import { isFrameworkMode } from '../reactRouterPlugins'
import { redirectPlugin } from './redirectPlugin'
import { routerPlugin } from './routerPlugin'
import { REACT_ROUTER, TANSTACK_ROUTER } from './patches'

export const recoverPlugins = (ssr?: boolean): Plugin[] => [
  { name: 'belay:recover', configResolved: ({ root }) => checkCanRecover(NAME, findBelayReact(root)) },
  redirectPlugin(ssr),
  routerPlugin(REACT_ROUTER, isFrameworkMode),
  routerPlugin(TANSTACK_ROUTER),
]
