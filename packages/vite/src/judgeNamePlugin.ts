import type { Plugin, Rollup } from 'vite'

/** A placeholder such as `[hash:8]` may have a digit too. */
const hasVersion = (fileName: string) => /\d/.test(fileName.replace(/\[.*?]/g, ''))

/** `@vitejs/plugin-legacy` knows its own chunks by that word in their names. */
const withoutVersion = (fileName: string) =>
  `[name]${fileName.includes('-legacy') ? '-legacy' : ''}-[hash]${/\.mjs\b/.test(fileName) ? '.mjs' : '.js'}`

const nameOfJudge = (pattern: string) =>
  pattern.replace(/[^/]*$/, (fileName) => (hasVersion(fileName) ? withoutVersion(fileName) : fileName))

/** Many apps put a version or a time in each chunk's name. The judge goes without, or each deploy would remove it. */
export const judgeNamePlugin: Plugin = {
  name: 'belay:judge-name',
  apply: 'build',
  outputOptions(options) {
    const { chunkFileNames: given } = options
    if (!given || (typeof given === 'string' && nameOfJudge(given) === given)) return

    function chunkFileNames(chunk: Rollup.PreRenderedChunk) {
      const pattern = typeof given === 'string' ? given : given!(chunk)
      return chunk.name === 'belay-judge' ? nameOfJudge(pattern) : pattern
    }
    return { ...options, chunkFileNames }
  },
}
