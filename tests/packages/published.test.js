import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { mustRun, run } from '../support/run.js'

const ROOT = join(import.meta.dirname, '../..')
const bin = (name) => join(ROOT, 'tests/node_modules/.bin', name)
const evaluate = async (code, ...flags) =>
  JSON.parse(
    await mustRun(process.execPath, [...flags, '--input-type=module', '-e', code], {
      cwd: join(ROOT, 'tests'),
    }),
  )

describe.each(readdirSync(join(ROOT, 'packages')))('@belay/%s', (name) => {
  const cwd = join(ROOT, 'packages', name)
  // Packing would otherwise build the package again, under the feet of other tests.
  const env = { ...process.env, npm_config_ignore_scripts: 'true' }

  test.each([
    ['publint', ['--strict']],
    // Only Next.js imports `@belay/next/page`, in the browser, so that has no types and no CommonJS.
    ['attw', ['--pack', '.', '--exclude-entrypoints', 'page']],
  ])('is clean by %s', async (tool, args) => {
    expect(await run(bin(tool), args, { cwd, env })).toMatchObject({ code: 0 })
  })

  test('has a README and the licence', () => {
    const readme = readFileSync(join(cwd, 'README.md'), 'utf8')
    expect(readme).toContain(`# @belay/${name}`)
    expect(readme).toMatch(new RegExp(`npm install .*@belay/${name}\\s`))
    // A link to another file of the repository would lead out of the tarball.
    expect(readme).not.toMatch(/\]\((?!#)/)
    expect(readFileSync(join(cwd, 'LICENSE'), 'utf8')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'))
  })
})

test('the public API is that of the reports in api/ (after a deliberate change, run the api script)', async () => {
  expect(await run(process.execPath, [join(import.meta.dirname, 'api-report.js')])).toMatchObject({ code: 0 })
})

test("@belay/react has no runtime dependency, and the repository's root offers the same entries", () => {
  const [root, react] = ['.', 'packages/react'].map((folder) =>
    JSON.parse(readFileSync(join(ROOT, folder, 'package.json'))),
  )
  expect([react.dependencies, root.dependencies]).toEqual([undefined, undefined])
  expect(JSON.stringify(root.exports).replaceAll('/packages/react', '')).toBe(JSON.stringify(react.exports))
  expect([root.version, root.peerDependencies]).toEqual([react.version, react.peerDependencies])
})

test.each([
  'react/dist/index',
  'react/dist/compat/index',
  'react-query/dist/index',
  'react-router/dist/index',
])("%s keeps 'use client' in both formats", (entry) => {
  for (const extension of ['js', 'cjs']) {
    expect(readFileSync(join(ROOT, 'packages', `${entry}.${extension}`), 'utf8')).toMatch(
      /^("use strict";\n)?"use client";/,
    )
  }
})

test('the react-server entry has the names of the main one', async () => {
  const namesIn = async (file) => Object.keys(await import(join(ROOT, 'packages/react/dist', file))).sort()
  expect(await namesIn('server/index.js')).toEqual(await namesIn('index.js'))
})

test.each([
  ['@suspensive/react', '@belay/react'],
  ['react-error-boundary', '@belay/react/compat'],
])('every export of %s, types included, is in %s', (...packages) => {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  }
  const files = packages.map(
    (name) =>
      ts.resolveModuleName(name, import.meta.filename, options, ts.sys).resolvedModule.resolvedFileName,
  )
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  const [theirs, ours] = files.map((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name),
  )
  expect(theirs).toContain('ErrorBoundaryProps')
  expect(ours).toEqual(expect.arrayContaining(theirs))
})

test('importing the packages touches no window, storage, timer or listener', async () => {
  const touched = await evaluate(`
    await Promise.all([import('react'), import('react/jsx-runtime'), import('@tanstack/react-query')])
    const touched = []
    const names = 'window document navigator location sessionStorage localStorage addEventListener setTimeout setInterval'
    for (const name of names.split(' ')) Object.defineProperty(globalThis, name, { get: () => void touched.push(name) })
    const { lazy, reloadOnChunkError } = await import('@belay/react')
    await Promise.all([import('@belay/react/compat'), import('@belay/react-query')])
    lazy.create(reloadOnChunkError())(() => import('react'))
    console.log(JSON.stringify(touched))`)
  expect(touched).toEqual([])
})
