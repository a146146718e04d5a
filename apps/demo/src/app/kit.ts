import type { ComponentType } from 'react'
import { isPlain } from '../lab/mode'
import * as belay from './belay'
import * as plain from './plain'

/** All that differs between the two sides of the switch. */
const kit = isPlain ? plain : belay

export const { Boundary, FormBoundary, ReleaseNotice, useNote } = kit
export const useUpload: typeof belay.useUpload = kit.useUpload
export const useSubmit: typeof belay.useSubmit = kit.useSubmit
export const appLazy: (
  load: () => Promise<{ default: ComponentType }>,
) => ComponentType & { prefetch?(): unknown } = kit.appLazy
