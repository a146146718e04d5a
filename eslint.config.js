import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** A folder of `@belay/react` may import only from those before it. */
const LAYERS = [
  'internal',
  'slot',
  'chunks',
  'tab',
  'release',
  'reload',
  'judge',
  'recovery',
  'drafts',
  'boundary',
  'suspense',
  'lazy',
  'resource',
  'compat',
  'entry-guard',
  'plugin',
  'native',
  'server',
]

const PLAIN_LAYERS = ['slot', 'chunks', 'tab', 'reload', 'judge', 'recovery']

/** Beside `PLAIN_LAYERS`, the files that have no React in them. */
const PLAIN_RESOURCE_FILES =
  'resource/{cache,copyOf,createResource,entry,jsonResource,structuralKey,types}.ts'

/** Whose source may import what from outside itself. Anything else goes by a package's public name. */
const DOORS = {
  'packages/vite/src': ['plugin-common/*', 'plugin/contract', 'plugin/vite.ts?code', 'entry-guard/script'],
  'packages/webpack/src': [
    'plugin-common/*',
    'plugin/contract',
    'plugin/webpack.ts?code',
    'judge/script.ts?code',
  ],
  'packages/next/src': ['plugin-common/*', 'plugin/forNext'],
  'packages/react-router/src': ['plugin/contract', 'plugin/routeStandIns'],
  'packages/{react-query,keep-assets}/src': [],
  'plugin-common': ['plugin/contract', 'entry-guard/script', 'release/html'],
}

/** A relative path into a package's source, or into what the plugins share. */
const OUTSIDE = '^\\.\\./(.*/)?([\\w-]+/src|plugin-common)/'

function throughDoors(doors) {
  const names = doors.map((door) => door.replace(/[.?]/g, '\\$&').replace('*', '\\w+'))
  return {
    regex: `^(?!.*(/react/src/|/(?=plugin-common))(${names.join('|')})$)${OUTSIDE}`,
    message: 'Import from outside this package only what DOORS in eslint.config.js names.',
  }
}

const is = (path, names) => `:matches([${path}.name=/^(${names})$/], [${path}.property.name=/^(${names})$/])`

const WAYS_TO_RELOAD = [
  `MemberExpression${is('object', 'location')}[property.name=/^(reload|assign|replace)$/]`,
  `MemberExpression${is('object', 'history|navigation')}[property.name=/^(go|reload)$/]`,
  `AssignmentExpression${is('left', 'location')}`,
  `AssignmentExpression${is('left.object', 'location')}`,
]

function layer(files, name, hasReact = true) {
  const later = LAYERS.slice(LAYERS.indexOf(name) + 1)
  const patterns = [
    {
      regex: `^\\.\\./(${[...later, 'index'].join('|')})(/|$)`,
      message: 'Imports point only to earlier layers.',
    },
    throughDoors([]),
  ]
  if (!hasReact)
    patterns.push({ regex: '^react|/(hydration|wrap|use\\w+)$', message: 'This file has no React in it.' })
  return {
    files: [`packages/react/src/${files}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.cache', '**/next-env.d.ts']),
  {
    files: ['**/*.{js,jsx,cjs,ts,tsx}'],
    extends: [js.configs.recommended, hooks.configs.flat.recommended],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, RELEASE: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['**/*.check.js'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  // The `native` and `server` entries, last of all, may import anything.
  LAYERS.slice(0, -2).map((name) => layer(`${name}/*.{ts,tsx}`, name, !PLAIN_LAYERS.includes(name))),
  layer(PLAIN_RESOURCE_FILES, 'resource', false),
  layer('recovery/useRelease.ts', 'recovery'),
  // The tab's type names the type of each layer's state.
  { files: ['packages/react/src/internal/tab.ts'], rules: { 'no-restricted-imports': 'off' } },
  Object.entries(DOORS).map(([folder, doors]) => ({
    files: [`${folder}/**/*.{ts,tsx}`],
    rules: { 'no-restricted-imports': ['error', { patterns: [throughDoors(doors)] }] },
  })),
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['packages/react/src/reload/loadPage.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...WAYS_TO_RELOAD.map((selector) => ({ selector, message: 'Only reload/loadPage.ts loads a page.' })),
      ],
    },
  },
)
