import { join } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ cwd: join(import.meta.dirname, '../..') })

test.each(['location.reload()', 'window.location.assign("/")', 'location.href = "/"', 'history.go(0)'])(
  'lint allows %s in one file alone',
  async (code) => {
    const errorsIn = async (file) =>
      (await eslint.lintText(code, { filePath: `packages/${file}` }))[0].errorCount
    const files = ['react/src/reload/loadPage.ts', 'react/src/judge/gate.ts', 'react-router/src/failure.ts']
    expect(await Promise.all(files.map(errorsIn))).toEqual([0, 1, 1])
  },
)

test.each([
  ['packages/webpack/src/a.ts', '../../../plugin-common/options', 0],
  ['packages/webpack/src/a.ts', '../../react/src/plugin/contract', 0],
  ['packages/webpack/src/a.ts', '../../vite/src/options', 1],
  ['packages/vite/src/recover/a.ts', '../../../react/src/plugin/protect', 1],
  ['packages/vite/src/recover/a.ts', '../options', 0],
  ['packages/react-router/src/a.ts', '../../react/src/judge/gate', 1],
  ['packages/react-query/src/a.ts', '../../react/src/plugin/contract', 1],
  ['packages/react/src/plugin/a.ts', '../../../../plugin-common/options', 1],
  ['plugin-common/a.ts', '../packages/vite/src/options', 1],
])('in %s, an import of %s has %i errors', async (filePath, path, count) => {
  const [{ errorCount }] = await eslint.lintText(`import '${path}'`, { filePath })
  expect(errorCount).toBe(count)
})
