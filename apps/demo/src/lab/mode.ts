import { modeOf } from '../../protocol'

/** What the app runs on. It is in the address, to outlast reloads. */
export const mode = modeOf(new URL(location.href))
