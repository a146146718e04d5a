import { parseArgs } from 'node:util'
import { UsageError } from './errors'
import type { KeepAssetsOptions } from './options'

export const HELP = `Usage: keep-assets <build folder> --from <URL or folder> [options]

Copies the files of earlier releases into a new build, so that open tabs keep working after a deploy.

Options:
  --from <URL or folder>   The live site, or the folder of the last deploy.
  --include <glob>         Files to keep. Repeatable. Default: assets/** and static/**
  --days <number>          How long a file stays after it leaves the build. Default: 14
  --header 'Name: value'   Sent to the site, and never printed. Repeatable.
  --dry-run                Tell what would be kept, and change nothing.
  --json                   Print the result as JSON.
  -h, --help
  -v, --version

Examples:
  vite build && keep-assets dist --from https://app.example.com
  keep-assets dist --from ../previous-dist --days 30
  keep-assets out --from https://app.example.com --include '_next/static/**'

Exits 0 when done, 1 when it failed and left the build folder as it was, and 2 for a wrong call.`

const FLAGS = {
  from: { type: 'string' },
  include: { type: 'string', multiple: true },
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

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

export function parseArguments(args: string[]) {
  const { values, positionals } = parseFlags(args)
  // The extra ones are not quoted: they may be the rest of a header that was typed without quotes.
  if (positionals.length > 1)
    throw new UsageError('Name one build folder. Put quotes around globs and headers.')
  const options: KeepAssetsOptions = {
    dir: positionals[0] ?? '',
    from: values.from ?? '',
    include: values.include,
    days: values.days === undefined ? undefined : Number(values.days.trim() || NaN),
    headers: Object.fromEntries(values.header?.map(parseHeader) ?? []),
    dryRun: values['dry-run'],
  }
  return { options, json: values.json, help: values.help, version: values.version }
}
