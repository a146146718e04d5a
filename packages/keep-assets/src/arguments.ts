import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { UsageError } from './errors'
import type { KeepAssetsOptions } from './options'
import { DEFAULT_SELECTION } from './selection'

export const HELP = `Usage: keep-assets [build folder] --from <URL or folder> [options]

Copies the files of earlier releases into a new build, so that open tabs keep working after a deploy.
With no folder, it finds the build of Vite, React Router, TanStack Start, Next.js, Astro, Rsbuild or webpack.

Options:
  --from <URL or folder>   The live site, or the folder of the last deploy.
  --include <glob>         Files to keep. Repeatable.
                           Default: ${DEFAULT_SELECTION}
  --exclude <glob>         Files not to keep, and to purge. Repeatable.
  --max-files <number>     A limit for the whole folder. The oldest releases are dropped to meet it.
  --max-bytes <size>       The same, in bytes, kB, MB or GB.
  --days <number>          How long a file stays after it leaves the build. Default: 14
  --header 'Name: value'   Sent to the site, and never printed. Repeatable.
  --dry-run                Tell what would be kept, and change nothing.
  --json                   Print the result as JSON.
  -h, --help
  -v, --version

Examples:
  vite build && keep-assets --from https://app.example.com
  keep-assets dist --from ../previous-dist --days 30
  keep-assets out --from https://app.example.com --exclude '**/*.map' --max-bytes 1GB

Exits 0 when done, 1 when it failed and left the build folder as it was, and 2 for a wrong call.`

const FLAGS = {
  from: { type: 'string' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'max-files': { type: 'string' },
  'max-bytes': { type: 'string' },
  days: { type: 'string' },
  header: { type: 'string', multiple: true },
  'dry-run': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

function parseHeader(line: string): [string, string] {
  const [, name, value] = /^\s*([^\s:]+)\s*:(.*)$/s.exec(line) ?? []
  if (!name || value === undefined) throw new UsageError("Write --header as 'Name: value'.")
  return [name, value.trim()]
}

const toNumber = (text?: string) => (text === undefined ? undefined : Number(text.trim() || NaN))

function toBytes(text?: string) {
  const [, amount = text, prefix] = /^(.*?)([kmg])b$/i.exec(text ?? '') ?? []
  return amount === undefined
    ? undefined
    : toNumber(amount)! * 1000 ** (prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0)
}

const MISQUOTED =
  "Give each option as an argument of its own, and put quotes around a header: --header 'Name: value'."

/** Finds a header inside another argument, or one with no `--header` before it. The colon of a drive, a scheme or a port does not count. */
const STRAY_HEADER = /(^|\s)(--header|-H)|^[\w-]{2,}:(?![/\\]|\d{2,5}(\/|$))/

/**
 * Any part of a wrong call may be a piece of a header, so nothing is quoted that could be: no message comes from
 * an argument that holds a header, or from an unknown one that follows a header.
 */
function parseFlags(args: string[]) {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  let isAfterHeader = false
  let hasHeader = false
  for (const token of tokens) {
    const isOption = token.kind === 'option'
    const text = 'value' in token ? (token.value ?? '') : ''
    const isUnknown = isOption && !Object.hasOwn(FLAGS, token.name)
    const isHeader = isOption && token.name === 'header'
    const isMisquoted =
      (isUnknown && (hasHeader || !/^--[a-z-]+$/.test(token.rawName))) ||
      (!isHeader && STRAY_HEADER.test(text) && !existsSync(text)) ||
      (token.kind === 'positional' && isAfterHeader && !existsSync(text))
    if (isMisquoted) throw new UsageError(isUnknown ? `There is an unknown option. ${MISQUOTED}` : MISQUOTED)
    isAfterHeader = isHeader || (isAfterHeader && token.kind === 'option-terminator')
    hasHeader ||= isHeader
  }
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

export function parseArguments(args: string[]) {
  const { values, positionals } = parseFlags(args)
  if (positionals.length > 1)
    throw new UsageError('Name one build folder. Put quotes around globs and headers.')
  const options: KeepAssetsOptions = {
    dir: positionals[0],
    from: values.from ?? '',
    include: values.include,
    exclude: values.exclude,
    days: toNumber(values.days),
    maxFiles: toNumber(values['max-files']),
    maxBytes: toBytes(values['max-bytes']),
    headers: Object.fromEntries(values.header?.map(parseHeader) ?? []),
    dryRun: values['dry-run'],
  }
  return { options, json: values.json, help: values.help, version: values.version }
}
