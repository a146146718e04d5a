/** The build writes this file beside the page's code. */
import type { Judge } from '../../../react/src/plugin/forNext'

export const judge: Judge
