/** Small projects that are built as a user would: by Vite's own command, from a config file. */
import { mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { NODE_24 } from '../../support/node-24.js'
import { run } from '../../support/run.js'
import { startSite } from '../../support/site.js'
import { projectWith } from '../../do-no-harm/twins.js'

export const HERE = import.meta.dirname

const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined, NO_COLOR: '1', CI: 'true' }

export const LINE = 'belay({ recover: true })'

/** `installed` has the folder of each package that the project has in a version of its own. */
export function newProject(files, installed = {}) {
  const root = projectWith(files, HERE)
  for (const [name, folder] of Object.entries(installed)) {
    const link = join(root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(HERE, folder)), link)
  }
  return { root, remove: () => rmSync(root, { recursive: true, force: true }) }
}

export function projectForTest(...args) {
  const { root, remove } = newProject(...args)
  onTestFinished(remove)
  return root
}

/** Runs a script of a package in `node_modules`, and gives its exit code and all that it has printed. */
export async function runTool(root, script, args, more) {
  const { code, stdout, stderr } = await run(NODE_24, [join(HERE, script), ...args], {
    cwd: root,
    env: { ...env, ...more },
  })
  return { code, output: stdout + stderr }
}

/** Gives the folder, and the lines of the build that are Belay's. */
export async function viteBuild(root, { outDir = 'dist', vite = 'node_modules/vite', ...variables } = {}) {
  const { code, output } = await runTool(
    root,
    `${vite}/bin/vite.js`,
    ['build', '--outDir', outDir],
    variables,
  )
  if (code !== 0) throw new Error(output)
  return { folder: join(root, outDir), said: output.split('\n').filter((line) => /^@belay\/vite/.test(line)) }
}

export async function serve(folder, options) {
  const site = await startSite(folder, options)
  onTestFinished(site.close)
  return site
}
