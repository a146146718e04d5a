/** The line at the end of a build, and the warnings of what the plugin cannot protect. */
import type { Compilation, Compiler, Module } from 'webpack'
import { findBelayReact, OTHER_VERSION } from '../../../plugin-common/belayReact'
import { GUARD_ADVICE, NOTHING_TO_RECOVER, summarize } from '../../../plugin-common/summary'

export const NAME = '@belay/webpack'

/** What the loader has found in a file. */
export interface Findings {
  usesLazy?: boolean
  hasOwnReloading?: boolean
  /** The paths that the loaders of its `lazy` components import. */
  lazyImports?: string[]
  isUnreadable?: boolean
}

/** The bundler may have joined several files into one module. */
const filesOf = (module?: Module | null): Module[] =>
  module ? ((module as { modules?: Module[] }).modules ?? [module]) : []

const findingsOf = (file: Module): Findings => file.buildInfo?.belay ?? {}

function linesFor(compilation: Compilation, isRecovering: boolean) {
  const imports = compilation.chunkGroups
    // An entry and a worker are groups too.
    .filter((group) => !group.isInitial() && !group.chunks.some((chunk) => chunk.hasRuntime()))
    .flatMap(({ origins }) => origins)
  const found = isRecovering
    ? [...compilation.modules].flatMap(filesOf).filter((file) => file.buildInfo?.belay)
    : []
  const usesLazy = found.some((module) => findingsOf(module).usesLazy)
  // Read once for each module: under Rspack, each read of a field is a call into native code.
  const lazyImports = new Map<Module | null, Set<string>>()
  function isLazy({ module, request }: (typeof imports)[number]) {
    if (!lazyImports.has(module))
      lazyImports.set(module, new Set(filesOf(module).flatMap((file) => findingsOf(file).lazyImports ?? [])))
    return lazyImports.get(module)!.has(request)
  }
  const surviving = usesLazy ? imports.filter(isLazy) : []

  const warnings = found
    .filter((module) => findingsOf(module).isUnreadable)
    .map(
      (module) =>
        `the lazy in ${module.nameForCondition()} is not replaced. Have a loader compile that file to JavaScript.`,
    )
  if (isRecovering && !usesLazy) warnings.push(NOTHING_TO_RECOVER)
  const hasOwnReloading = found.some((module) => findingsOf(module).hasOwnReloading)
  return {
    warnings,
    summary: summarize({ retried: imports.length, surviving: surviving.length, hasOwnReloading }),
  }
}

/** Not as the compilation's warnings, for which Create React App fails a build in CI. */
export function report(
  compiler: Compiler,
  compilation: Compilation,
  isRecovering: boolean,
  lacksGuard: boolean,
): void {
  const { warnings, summary } = linesFor(compilation, isRecovering)
  const belay = findBelayReact(compiler.context)
  if (belay && !belay.pluginFolder) warnings.push(OTHER_VERSION)
  const advice = lacksGuard ? GUARD_ADVICE : ''
  // Rsbuild and Create React App turn the bundler's own log off.
  const isLogOn = /info|log|verbose/.test(compiler.options.infrastructureLogging.level ?? 'info')
  const logger = isLogOn ? compiler.getInfrastructureLogger(NAME) : console
  const prefix = isLogOn ? '' : `${NAME}: `
  warnings.forEach((warning) => logger.warn(prefix + warning))
  logger.info(prefix + summary + advice)
}
