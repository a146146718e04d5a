/** The `recover` option, which protects an app that has no code of Belay's in it. */
import type { Plugin } from 'vite'
import { virtualModule } from '../bundle'
import type { RecoverOptions } from '../options'
import { isFrameworkMode } from '../reactRouterPlugins'
import { findAppsBelayReact, OTHER_VERSION } from '../seam'
import { lazyPlugin } from './lazyPlugin'
import { REACT_ROUTER, TANSTACK_ROUTER } from './patches'
import { routerPlugin } from './routerPlugin'

/** JSON would turn `Infinity` into `null`. */
const toCode = (options: RecoverOptions) =>
  Object.entries(options)
    .map(([name, value]) => `${name}: ${value}`)
    .join(', ')

export const recoverPlugins = (options: RecoverOptions): Plugin[] => [
  {
    name: 'belay:recover',
    configResolved({ root }) {
      const belay = findAppsBelayReact(root)
      if (!belay)
        throw new Error('@belay/vite: the recover option needs @belay/react. Install it in this app.')
      if (!belay.modules) throw new Error(`@belay/vite: ${OTHER_VERSION}`)
    },
    ...virtualModule('virtual:belay/recover-options', () => `export default { ${toCode(options)} }`),
  },
  lazyPlugin(),
  routerPlugin(REACT_ROUTER, isFrameworkMode),
  routerPlugin(TANSTACK_ROUTER),
]
