import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Slugger from 'github-slugger'
import { marked } from 'marked'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/folders.js'
import { run } from '../support/run.js'

const ROOT = join(import.meta.dirname, '../..')
const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const MANUAL = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...MANUAL,
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
]

function tokensOf(page, ...types) {
  const tokens = []
  marked.walkTokens(
    marked.lexer(read(page)),
    (token) => void (types.includes(token.type) && tokens.push(token)),
  )
  return tokens
}

function anchorsOf(page) {
  const slugger = new Slugger()
  return tokensOf(page, 'heading').map(({ text }) => slugger.slug(text))
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = tokensOf(page, 'link', 'image').filter(({ href }) => {
    const [path, anchor] = href.split('#')
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(({ href }) => href)).toEqual([])
})

test('the README lists every page of the manual', () => {
  expect(tokensOf('README.md', 'link').map(({ href }) => href)).toEqual(expect.arrayContaining(MANUAL))
})

test.each(readdirSync(join(ROOT, 'api')))('the reference has every export of %s', (report) => {
  const names = [
    ...read(`api/${report}`).matchAll(/^export (?:const|function|class|interface|type) (\w+)/gm),
  ].map(([, name]) => name)
  expect(names).not.toEqual([])
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read('docs/reference.md')))).toEqual([])
})

/** An example that begins with a comment naming a file is a recipe: that very file is what the tests run. */
const examples = PAGES.flatMap((page) =>
  tokensOf(page, 'code')
    .filter(({ lang }) => /^[jt]sx?$/.test(lang))
    .map(({ text }, index) => ({ page, index, text, file: /^\/\/ ((?:tests|apps)\/\S+)\n/.exec(text)?.[1] })),
)

test.each(examples.filter(({ file }) => file))('the recipe in $page is $file', ({ text, file }) => {
  expect(`${text}\n`).toBe(`// ${file}\n${read(file)}`)
})

/** Text that React would have to remove, or put a sibling before, though a translation has replaced it. */
function textAtRisk(source) {
  const found = []
  const isText = (node) => ts.isJsxText(node) && !node.containsOnlyTriviaWhiteSpaces
  const isBare = (node) =>
    ts.isStringLiteralLike(node) ||
    ts.isTemplateExpression(node) ||
    (ts.isJsxFragment(node) && node.children.some(isText)) ||
    ((ts.isJsxExpression(node) || ts.isParenthesizedExpression(node)) && isBare(node.expression)) ||
    (ts.isArrowFunction(node) && isBare(node.body))
  const isConditional = ({ expression }) =>
    expression && (ts.isConditionalExpression(expression) || ts.isBinaryExpression(expression))
  function visit(node) {
    const isFallback = /fallback$/i.test(node.name?.text) && node.initializer
    if (isFallback && isBare(node.initializer)) found.push(node.getText())
    if (ts.isJsxElement(node) && node.children.some(isText) && node.children.some(isConditional))
      found.push(node.getText())
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('example.tsx', source, ts.ScriptTarget.Latest, true))
  return found
}

test('no example has text that page translation would make React crash on', () => {
  expect(textAtRisk('<A fallback="a"><p>{b && <B />} c</p></A>')).toHaveLength(2)
  expect(examples.flatMap(({ text }) => textAtRisk(text))).toEqual([])
})

test('the examples type-check against the built packages', async () => {
  const folder = join(ROOT, 'tests/.cache/examples')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const sources = examples
    .filter(({ file }) => !file)
    .map(({ page, index, text }) => [`${page.replace(/\W/g, '-')}-${index}.tsx`, text])
  writeFiles(folder, {
    ...Object.fromEntries(sources),
    // What the examples import as `./app` and `./Settings`.
    'app.ts': read('tests/docs/example-app.ts'),
    'Settings.ts': "export { Settings as default, Settings as Component, Settings } from './app'",
    'tsconfig.json': JSON.stringify({
      extends: join(ROOT, 'tsconfig.base.json'),
      compilerOptions: { moduleDetection: 'force', declaration: true },
    }),
  })
  expect(sources.length).toBeGreaterThan(10)
  expect(await run(join(ROOT, 'node_modules/.bin/tsc'), ['-p', folder])).toMatchObject({
    code: 0,
    stdout: '',
  })
})
