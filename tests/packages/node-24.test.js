import { join } from 'node:path'
import { expect, test } from 'vitest'
import { NODE_24 } from '../support/node-24.js'
import { mustRun, run } from '../support/run.js'

const ROOT = join(import.meta.dirname, '../..')

// The plugin runs on Node 24 in the builds of `tests/integrations/frameworks`.
test('the tests of keep-assets and of server rendering pass on Node 24', { timeout: 600_000 }, async () => {
  expect(await mustRun(NODE_24, ['--version'])).toMatch(/^v24\./)
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')))
  const projects = ['--project', 'quick:tools', '--project', 'quick:react-19']
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs')
  expect(
    await run(NODE_24, [vitest, 'run', ...projects, 'keep-assets/src', 'server/rendering'], {
      cwd: ROOT,
      env,
    }),
  ).toMatchObject({ code: 0 })
})
