/**
 * Emits the judge as a file of its own. A chunk would have the ids of its module and of itself in it, so webpack would
 * rename it as the app grows, and a deploy would then remove the judge that open tabs need.
 */
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import type { Chunk, Compilation, Compiler } from 'webpack'
import { findBelayReact } from '../../../plugin-common/belayReact'
import judgeCode from '../../react/src/judge/script.ts?code'

const SCRIPT = `(()=>{"use strict";${judgeCode}})()`

const hashOf = (encoding: 'hex' | 'base64') => createHash('sha256').update(SCRIPT).digest(encoding)

/** Makes `@belay/react` ask the runtime for the judge. Returns whether the app has that package. */
export function replaceJudgeImport(compiler: Compiler): boolean {
  const folder = findBelayReact(compiler.context)?.pluginFolder
  if (!folder) return false
  const { resolve } = compiler.options
  const [name, alias] = [join(folder, '../recovery/importJudge.js'), join(folder, 'webpackJudge.js')]
  resolve.alias = Array.isArray(resolve.alias)
    ? [...resolve.alias, { name, alias }]
    : { ...resolve.alias, [name]: alias }
  return true
}

/** It lies beside the chunks, as far as their folder is the same for all. */
function pathOfJudge({ outputOptions: { chunkFilename } }: Compilation) {
  const folder = typeof chunkFilename === 'string' ? /^[^[?]*\//.exec(chunkFilename)?.[0] : undefined
  return `${folder ?? ''}belay-judge.${hashOf('hex').slice(0, 8)}.js`
}

/** Adds the file, and gives a runtime the function that loads it. */
export function addJudge(
  { webpack }: Compiler,
  compilation: Compilation,
  chunk: Chunk,
  requirements: Set<string>,
) {
  const { RuntimeGlobals, RuntimeModule, sources } = webpack
  const { loadScript, publicPath, require } = RuntimeGlobals
  const path = pathOfJudge(compilation)

  class LoadJudge extends RuntimeModule {
    constructor() {
      super('belay judge', RuntimeModule.STAGE_ATTACH)
    }

    /** The runtime's own function gives the script the nonce, the credentials and the integrity hash of a chunk. */
    override generate() {
      const integrity = compilation.outputOptions.crossOriginLoading
        ? `if (${require}.sriHashes) ${require}.sriHashes.belay = "sha256-${hashOf('base64')}";`
        : ''
      return `${require}.belayJudge = () => new Promise((resolve, reject) => {
        ${integrity}
        ${loadScript}(${publicPath} + ${JSON.stringify(path)}, (event) => {
          if (self.belayJudge) resolve(self.belayJudge);
          else reject(Object.assign(new Error("Loading chunk belay failed."), { request: event.target.src }));
        }, undefined, "belay");
      });`
    }
  }

  requirements.add(loadScript).add(publicPath)
  compilation.addRuntimeModule(chunk, new LoadJudge())
  // It is marked as minified, so that no minifier changes what its hashes are of.
  if (!compilation.getAsset(path))
    compilation.emitAsset(path, new sources.RawSource(SCRIPT), { immutable: true, minimized: true })
}
