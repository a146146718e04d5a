/** The tries at a loader that no plugin may have seen. Its text then tells which file it imports. */
import { failedFiles } from './failedFiles'
import { guessesFrom } from './guesses'
import { loaderTries, type MakeTries } from './loaderTries'
import { unlistedSite } from './unlistedSite'
import { withAlias } from './withAlias'

export function guessingTries<Module>(loader: () => Promise<Module>): MakeTries<Module> {
  const guesses = guessesFrom(loader)
  return loaderTries(loader, (call) => {
    const site = unlistedSite(call, guesses.url)
    // A file that is only guessed has to have been found by a fetch.
    const isFound = (url: string) => site.files.has(url) || (guesses.isSure(url) && !failedFiles.has(url))
    return withAlias(site, (url) => guesses.isPlainImportOf(url) && isFound(url))
  })
}
