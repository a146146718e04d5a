import type { ComponentType, ReactNode } from 'react'
import { mode } from '../lab/mode'
import * as belay from './belay'
import * as plain from './plain'

/** All that differs between the modes. With the one line, the build makes the difference. */
const kit = { belay, 'one-line': plain, plain }[mode.name]

export const { Fact, FormBoundary, loadCsv, prefetchFacts, ReleaseNotice, Tips, useAscentText, useNote } = kit
export const Boundary: ComponentType<{ children: ReactNode; onReset?: () => void }> = kit.Boundary
export const useUpload: typeof belay.useUpload = kit.useUpload
export const useSubmit: typeof belay.useSubmit = kit.useSubmit
export const appLazy: (
  load: () => Promise<{ default: ComponentType }>,
) => ComponentType & { prefetch?(): unknown } = kit.appLazy
