import type { ReleaseSource } from './source'

/** Only a build with `@belay/vite` has a release file. There `plugin/releaseFile.ts` takes this module's place. */
export const askReleaseFile: ReleaseSource = async () => undefined
