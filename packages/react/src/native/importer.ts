import { checkArrived } from '../chunks/checkArrived'
import type { Importer } from '../chunks/importerType'
import type { RetryOptions } from '../slot/retry'

/** Takes the place of the web's importer, whose `import()` of a variable Metro refuses. */
export const createImporter = <Module>(
  load: () => Promise<Module>,
  tries: RetryOptions,
): Importer<Module> => ({
  tries,
  files: () => [],
  run: async () => checkArrived(await load()),
})
