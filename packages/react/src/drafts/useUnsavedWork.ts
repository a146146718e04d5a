import { noop } from '../internal/noop'
import { useLifetime } from '../internal/useLifetime'
import { guardWork } from './guardWork'

const whileDirty = () => guardWork(() => true)
const whileClean = () => noop

/**
 * While `isDirty`, Belay never reloads by itself, and the browser asks before the user leaves. That holds in a
 * hidden `<Activity>` too.
 */
export const useUnsavedWork = (isDirty: boolean): void => useLifetime(isDirty ? whileDirty : whileClean)
