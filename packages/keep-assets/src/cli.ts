import { version } from '../package.json'
import { HELP, parseArguments } from './arguments'
import { KeepAssetsError, UsageError } from './errors'
import type { Build } from './findBuild'
import { keepAssetsOf, type KeepAssetsResult } from './keepAssets'
import { MANIFEST } from './manifest'

const CLEAR_LINE = '\r\x1b[K'

/** Often enough for a log to show that a long run is alive, in milliseconds. */
const LOG_EVERY = 10_000

let lastLoggedAt = Date.now()

/** On a terminal, one line that counts up. Elsewhere, a plain line now and then. */
function showProgress({ done, total }: { done: number; total: number }) {
  const line = `Carried over ${done} of ${total} files`
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + line)
  else if (Date.now() - lastLoggedAt >= LOG_EVERY) {
    lastLoggedAt = Date.now()
    console.error(line)
  }
}

function endProgress() {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
}

function showSummary(
  { kept, added, expired, bytes, isFirstRun, warnings }: KeepAssetsResult,
  isDryRun?: boolean,
) {
  for (const warning of warnings) console.error(`Warning: ${warning}`)
  if (isFirstRun)
    console.log(`The site has no ${MANIFEST}, so this is the first run. Its files were found from its HTML.`)
  const counts = `${kept.length} kept, ${added.length} added, ${expired.length} expired, ${bytes.toLocaleString('en')} bytes`
  console.log(isDryRun ? `Dry run, nothing changed: ${counts}` : counts)
  if (warnings.some((warning) => warning.endsWith('protects no open tab.')))
    console.log('Open tabs are NOT protected. See the warnings.')
}

/** Runs the command, and returns its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const { options, ...flags } = parseArguments(args)
    if (flags.help || flags.version) {
      console.log(flags.help ? HELP : version)
      return 0
    }
    const tell = flags.json ? console.error : console.log
    const sayFolder = ({ name, layout }: Build) => {
      if (name !== options.dir) tell(`Using ${name}, the folder that is served for ${layout?.name}.`)
    }
    const onProgress = flags.json ? undefined : showProgress
    const result = await keepAssetsOf({ ...options, onProgress }, sayFolder).finally(endProgress)
    if (flags.json) console.log(JSON.stringify(result))
    else showSummary(result, options.dryRun)
    return 0
  } catch (error) {
    if (!(error instanceof KeepAssetsError)) throw error
    const isUsage = error instanceof UsageError
    console.error(`keep-assets: ${error.message}${isUsage ? '\nSee keep-assets --help.' : ''}`)
    if (args.includes('--json')) console.log(JSON.stringify({ error: error.message }))
    return isUsage ? 2 : 1
  }
}
