/** Next.js runs this module in the page, before it hydrates. */
import { getTab, watchPage, type RecoveryOptions } from '../../../react/src/plugin/forNext'
import { protectChunks } from './chunks'
import { protectData } from './data'

export { onRouterTransitionStart } from './navigation'

const options: RecoveryOptions = JSON.parse(process.env.BELAY_OPTIONS ?? '{}')

getTab().noticeOfPlugin ??= options.notice
watchPage(options)
protectChunks(options)
protectData(options)
