// A library that emits declarations can export whatever Belay gives it, which takes a name for each type.
import * as belay from '@belay/react'
import * as compat from '@belay/react/compat'

const load = async () => ({ default: ({ id }: { id: string }) => id })
const Plain = () => null

export const appLazy = belay.lazy.create(belay.reloadOnChunkError())
export const Page = appLazy(load)
export const Keyed = belay.lazyByProps(({ id }: { id: string }) => id, load)
export const Wrapped = belay.ErrorBoundary.with({ fallback: null }, Plain)
export const route = belay.retryImport(load)
export const user = belay.createResource(load)
export const useResults = () =>
  [
    belay.useErrorBoundary(),
    belay.useCaughtErrors(),
    belay.useResource(user),
    belay.useResourceState(user),
    belay.useSuspenseImage(''),
    compat.useErrorBoundary(),
  ] as const
export const useFreshness = () => belay.useRelease()
export const useNote = () => belay.useDraft('note', { text: '' })
