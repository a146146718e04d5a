import type { LiveRelease } from './liveRelease'

/** Gives nothing if the app has no release file. Under `@belay/vite`, `plugin/releaseFile.ts` takes this module's place. */
export const askReleaseFile = async (): Promise<LiveRelease | undefined> => undefined
