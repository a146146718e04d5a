/** The `recover` option, which protects an app that has no code of Belay's in it. */
import type { Plugin } from 'vite'
import { checkCanRecover } from '../../../../plugin-common/belayReact'
import { NAME } from '../options'
import { belayReactOf } from '../project'
import { isFrameworkMode } from '../reactRouterPlugins'
import type { ReportOf } from '../report'
import { redirectPlugin } from './redirectPlugin'
import { routerPlugin } from './routerPlugin'
import { REACT_ROUTER, TANSTACK_ROUTER } from './patches'

export const recoverPlugins = (reportOf: ReportOf, ssr?: boolean): Plugin[] => [
  { name: 'belay:recover', configResolved: (config) => checkCanRecover(NAME, belayReactOf(config)) },
  redirectPlugin(reportOf, ssr),
  routerPlugin(REACT_ROUTER, reportOf, isFrameworkMode),
  routerPlugin(TANSTACK_ROUTER, reportOf),
]
