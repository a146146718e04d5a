import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { APP } from '../matrix/runFault.js'
import { bundlers, rspack2, vite } from '../support/bundlers.js'
import { isInstalled, pathOf } from '../support/engines.js'
import { contentsOf, folderWith, writeFiles } from '../support/folders.js'
import { cli } from '../support/keep-assets.js'
import { nginx, startNginx } from '../support/nginx.js'
import { builtApp } from '../support/page.js'
import { mustRun } from '../support/run.js'

const NEXT_APP = join(import.meta.dirname, '../../apps/next')

const nextExport = {
  async build(_, outDir, release) {
    const cwd = writeFiles(join(NEXT_APP, '.cache/export'), {
      'next.config.mjs': "export default { output: 'export' }",
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
      'app/page.js': `'use client'\nexport default () => <button onClick={() => import('./later.js')}>${release}</button>`,
      'app/other/page.js': `'use client'\nexport default () => 'Another page of ${release}'`,
      'app/later.js': `alert('Later, in release ${release}')`,
    })
    const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }
    await mustRun(process.execPath, [join(NEXT_APP, 'node_modules/next/dist/bin/next'), 'build'], {
      cwd,
      env,
    })
    cpSync(join(cwd, 'out'), outDir, { recursive: true })
    rmSync(join(cwd, 'out'), { recursive: true })
  },
}

const webpack = bundlers.find(({ name }) => name.startsWith('webpack'))
const flatWebpack = { build: (...args) => webpack.build(...args.slice(0, 4), { isHashed: true, folder: '' }) }

const withOutput = (bundler, output, more) => ({
  build: bundler.changed((config) => ({ ...config, ...more, output: { ...config.output, ...output } })),
})
const cssAtRoot = { build: { rollupOptions: { output: { assetFileNames: '[name]-[hash][extname]' } } } }

const FALLBACK = 'gzip on; gzip_types text/javascript; location / { try_files $uri $uri/ /index.html; }'

describe.runIf(isInstalled(nginx))("keep-assets on Debian's nginx", () => {
  const apps = {
    Vite: builtApp(APP, 2, { build: vite('vite', () => ({ build: { sourcemap: true } })) }),
    webpack: builtApp(APP, 2, flatWebpack),
    'Vite with its CSS at the root': builtApp(APP, 2, { build: vite('vite', () => cssAtRoot) }),
    'Rspack with its CSS at the root': builtApp(
      APP,
      2,
      withOutput(rspack2, { cssFilename: '[name]-[contenthash:8].css' }),
    ),
    'Rspack with output.module': builtApp(APP, 2, withOutput(rspack2, { module: true })),
    'webpack with output.module': builtApp(
      APP,
      2,
      withOutput(webpack, { module: true }, { experiments: { outputModule: true } }),
    ),
    'Next.js': builtApp(APP, 2, nextExport),
  }

  /** Each release has one image in `assets/`, which alone must not satisfy the default. */
  function copyOf(folder) {
    const copy = folderWith({ 'assets/logo.png': 'logo' })
    cpSync(folder, copy, { recursive: true })
    return copy
  }

  async function deploy(name, { hasManifest, directives = FALLBACK, arrange }) {
    const [live, dir] = apps[name].releases.map(copyOf)
    arrange?.(live)
    if (hasManifest) await cli(live, '--from', folderWith())
    const { code, stdout } = await cli(
      dir,
      '--from',
      await startNginx(pathOf(nginx), live, directives),
      '--json',
    )
    const now = contentsOf(dir)
    const lost = Object.entries(contentsOf(live)).filter(
      ([path, text]) => /\.(js|css)$/.test(path) && now[path] !== text,
    )
    return { code, ...JSON.parse(stdout), lost: lost.map(([path]) => path) }
  }

  test.each(Object.keys(apps))('keeps all the code of a %s build', async (name) => {
    expect(await deploy(name, { hasManifest: true })).toMatchObject({
      code: 0,
      lost: [],
      warnings: [],
      kept: expect.arrayContaining([expect.any(String)]),
    })
  })

  test.each(Object.keys(apps))(
    'on the first run, finds all of a %s build that its tabs can ask for',
    async (name) => {
      const { lost, ...result } = await deploy(name, {})
      expect(result).toMatchObject({ code: 0, isFirstRun: true, warnings: [] })
      // Only the Pages Router loads these.
      expect(lost.filter((path) => !/Manifest\.js$/.test(path))).toEqual([])
    },
  )

  test('forbidden maps and .gz copies are warnings', async () => {
    const { code, lost, warnings } = await deploy('Vite', {
      hasManifest: true,
      directives: `${FALLBACK} location ~ \\.map$ { deny all; } location ~ \\.gz$ { add_header Content-Encoding gzip; }`,
      arrange(live) {
        const entry = join(
          live,
          Object.keys(contentsOf(live)).find((path) => /index-.*js$/.test(path)),
        )
        writeFileSync(`${entry}.gz`, gzipSync(readFileSync(entry)))
      },
    })
    expect([code, lost]).toEqual([0, []])
    expect(new Set(warnings.map((warning) => /\.(\w+)" is not kept/.exec(warning)[1]))).toEqual(
      new Set(['map', 'gz']),
    )
  })

  test('a login at the same origin is no first run', async () => {
    const directives =
      'location = /login { default_type text/html; return 200 "<form></form>"; } location / { return 302 /login; }'
    expect(await deploy('Vite', { directives })).toMatchObject({
      code: 1,
      error: expect.stringContaining('perhaps a login'),
    })
  })
})
