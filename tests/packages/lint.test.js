import { join } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ cwd: join(import.meta.dirname, '../..') })

test.each(['location.reload()', 'window.location.assign("/")', 'location.href = "/"', 'history.go(0)'])(
  'lint allows %s in the gate alone',
  async (code) => {
    const errorsIn = async (file) =>
      (await eslint.lintText(code, { filePath: `packages/${file}` }))[0].errorCount
    const files = ['react/src/reload/gate.ts', 'react/src/reload/recovery.ts', 'react-router/src/failure.ts']
    expect(await Promise.all(files.map(errorsIn))).toEqual([0, 1, 1])
  },
)
