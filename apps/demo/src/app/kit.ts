import type { ComponentType } from 'react'
import { mode } from '../lab/mode'
import * as belay from './belay'
import * as plain from './plain'

/** All that differs between the modes. With the one line, the build alone makes the difference. */
const kit = mode.name === 'belay' ? belay : plain

export const { Boundary, FormBoundary, ReleaseNotice, useNote } = kit
export const useUpload: typeof belay.useUpload = kit.useUpload
export const useSubmit: typeof belay.useSubmit = kit.useSubmit
export const appLazy: (
  load: () => Promise<{ default: ComponentType }>,
) => ComponentType & { prefetch?(): unknown } = kit.appLazy
