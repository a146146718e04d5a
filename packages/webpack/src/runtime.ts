import type { Chunk, Compilation, Compiler } from 'webpack'
import pageCode from '../../react/src/plugin/webpack.ts?code'
import type { Settings } from '../../react/src/plugin/seam'
import { toJson } from '../../../plugin-common/options'
import { NAME } from './report'

/** A page's build may have workers in it, each with a runtime of its own. */
function isOfWorker(chunk: Chunk) {
  const isAsync = [...chunk.groupsIterable].every((group) => !group.isInitial())
  return isAsync || chunk.getEntryOptions()?.chunkLoading === 'import-scripts'
}

/** Adds the tries to each runtime that loads chunks. No module and no chunk is added, so the page's requests stay as they are. */
export function addRuntime({ webpack }: Compiler, compilation: Compilation, settings: Settings): void {
  const { RuntimeGlobals, RuntimeModule } = webpack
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

  compilation.hooks.runtimeRequirementInTree.for(ensureChunk).tap(NAME, (chunk) => {
    if (!isOfWorker(chunk)) compilation.addRuntimeModule(chunk, new Tries())
  })
}
