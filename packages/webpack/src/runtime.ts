import type { Chunk, Compilation, Compiler } from 'webpack'
import pageCode from '../../react/src/plugin/webpack.ts?code'
import type { Settings } from '../../react/src/plugin/contract'
import { toJson } from '../../../plugin-common/options'
import type { addJudge } from './judge'
import { NAME } from './report'

/** A page's build may have workers in it, each with a runtime of its own. */
function isOfWorker(chunk: Chunk) {
  const isAsync = [...chunk.groupsIterable].every((group) => !group.isInitial())
  return isAsync || chunk.getEntryOptions()?.chunkLoading === 'import-scripts'
}

/** Adds the tries to each runtime that loads chunks. No module and no chunk is added, so the page's requests stay as they are. */
export function addRuntime(
  compiler: Compiler,
  compilation: Compilation,
  settings: Settings,
  judge?: typeof addJudge,
): void {
  const { RuntimeGlobals, RuntimeModule } = compiler.webpack
  const { ensureChunk } = RuntimeGlobals

  class Tries extends RuntimeModule {
    constructor() {
      super('belay tries', RuntimeModule.STAGE_ATTACH)
    }

    override generate() {
      const install = `function (load, tries) { ${ensureChunk} = load; ${RuntimeGlobals.require}.belayTries = tries }`
      const parts = `loadChunk: ${ensureChunk}, install: ${install}, settings: ${toJson(settings)}`
      return `(function (BELAY) {${pageCode}})({ ${parts} });`
    }
  }

  compilation.hooks.runtimeRequirementInTree.for(ensureChunk).tap(NAME, (chunk, requirements) => {
    if (isOfWorker(chunk)) return
    compilation.addRuntimeModule(chunk, new Tries())
    judge?.(compiler, compilation, chunk, requirements)
  })
}
