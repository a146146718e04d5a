import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Compiler } from 'webpack'
import { checkCanRecover, findBelayReact, isAppFile } from '../../../plugin-common/belayReact'
import { checkOptions, toJson, type CommonOptions } from '../../../plugin-common/options'
import { addEntryGuard } from './entryGuard'
import { addJudge, replaceJudgeImport } from './judge'
import { NAME, report } from './report'
import { addRuntime } from './runtime'

const ownFile = (name: string) => fileURLToPath(new URL(name, import.meta.url))

function isForPage({ options: { externalsPresets, output, target } }: Compiler) {
  const isWorker = output.chunkLoading === 'import-scripts' || /worker|worklet/.test(`${target}`)
  // A browserslist may name Node too. Electron has its files at hand.
  return !!externalsPresets.web && !externalsPresets.electron && !externalsPresets.nwjs && !isWorker
}

function isTooOld({ webpack }: Compiler) {
  const { version = '4', rspackVersion } = Object(webpack)
  const [major = 0, minor = 0] = `${rspackVersion ?? version}`.split('.').map(Number)
  return major * 1000 + minor < (rspackVersion ? 1003 : 5027)
}

/** Rspack calls a loader across threads, which costs more than reading the file. A virtual one cannot be read. */
function mayNameLazy(path: string) {
  try {
    return /lazy/i.test(readFileSync(path, 'latin1'))
  } catch {
    return true
  }
}

function redirectLazy(compiler: Compiler, recover: CommonOptions['recover']) {
  const belay = findBelayReact(compiler.context)
  checkCanRecover(NAME, belay)
  const standIn = join(belay!.pluginFolder!, 'webpackLazy.js')
  // In the loader's query, the options are part of a module's key in the persistent cache. As an object they would not be.
  const query = `standIn=${encodeURIComponent(`${standIn}?${encodeURIComponent(toJson(recover))}`)}`
  compiler.options.module.rules.push({
    enforce: 'post',
    test: /\.[cm]?[jt]sx?$/,
    // In watch mode a file may gain the word, and Rspack would not ask again.
    include: (path) => isAppFile(path, belay) && (compiler.watchMode || mayNameLazy(path)),
    // A script's text or its URL is no module.
    dependency: { not: ['url'] },
    resourceQuery: { not: [/\b(raw|url|inline)\b/] },
    use: [`${ownFile('loader.cjs')}?${query}`],
  })
}

/**
 * For webpack 5, Rspack and Rsbuild. It retries each `import()` that fails, and guards the entry script. With `recover`,
 * `React.lazy` also survives a deploy.
 *
 * @example
 * export default { plugins: [new BelayPlugin({ recover: true })] }
 */
export class BelayPlugin {
  readonly #options: CommonOptions

  constructor(options: CommonOptions = {}) {
    checkOptions(NAME, options)
    this.#options = options
  }

  /** The bundler calls this with its compiler. */
  apply(bundlersCompiler: object): void {
    // Rspack's has the same hooks, under types of its own.
    const compiler = bundlersCompiler as Compiler
    if (isTooOld(compiler))
      throw new Error(`${NAME}: this bundler is too old. Use webpack 5.27 or Rspack 1.3, or later.`)
    // By then the config has its defaults.
    compiler.hooks.afterEnvironment.tap(NAME, () => isForPage(compiler) && this.#protect(compiler))
  }

  #protect(compiler: Compiler) {
    const { recover, attempts, backoff, entryGuard = {} } = this.#options
    if (recover) redirectLazy(compiler, recover)

    const hasJudge = replaceJudgeImport(compiler)

    let hasHtml = () => true
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      addRuntime(compiler, compilation, { attempts, backoff }, hasJudge ? addJudge : undefined)
      if (entryGuard) hasHtml = addEntryGuard(compiler, compilation, entryGuard)
    })
    compiler.hooks.done.tap(NAME, (stats) => {
      if (!compiler.watchMode && !stats.compilation.errors.length)
        report(compiler, stats.compilation, !!recover, !hasHtml())
    })
  }
}
