/** Where each router loads a route, and what is put there. The routers have no hook for this. */

export interface Patch {
  /** A range, as in a manifest. Default: all. */
  versions?: string
  /** Text by which the module is recognised. A module that has it must take every edit. */
  sign: string
  edits: [find: RegExp, replacement: string][]
  /** For code that only some versions have. */
  optionalEdits?: Patch['edits']
  imports?: string
}

export interface Framework {
  name: string
  owner: 'framework-route' | 'tanstack-route'
  /** The app depends on the first, and that on the others. */
  packages: [string, ...string[]]
  /** The major versions that are patched, whenever every patch fits their text. */
  majors: string
  /** The versions that the patches are tested on, in words. */
  tested: string
  /** Its modules. */
  files: RegExp
  /** An app that bundles a module with this text loads its routes through the patched code. */
  usedIf: string
  patches: Patch[]
}

const IGNORED_IMPORT = String.raw`import\(\s*/\* @vite-ignore \*/\s*/\* webpackIgnore: true \*/\s*`

const IMPORT_ROUTE = `
import { importRoute as belayImportRoute } from 'virtual:belay/page/reactRouter';
import { matchRoutes as belayMatchRoutes } from 'react-router';`

export const REACT_ROUTER: Framework = {
  name: 'React Router',
  owner: 'framework-route',
  packages: ['react-router'],
  majors: '7 || 8',
  tested: '7.15 to 8.5',
  // Its build for Server Components has some of the same code, and is no part of a page.
  files: /\/node_modules\/react-router\/dist\/(?!.*react-server).*\.m?js$/,
  usedIf: 'function HydratedRouter(',
  patches: [
    {
      // The router's own answer to any failure is `location.reload()`.
      sign: 'Error loading route module',
      edits: [
        [
          /async function loadRouteModule\(route, routeModulesCache\) \{/g,
          '$& return routeModulesCache[route.id] ??= await belayImportRoute(route, route.module, belayMatchRoutes);',
        ],
      ],
      imports: IMPORT_ROUTE,
    },
    {
      // A link's prefetch has no handler for a rejection.
      sign: 'function getKeyedPrefetchLinks(',
      edits: [[/let mod = await loadRouteModule\(route, routeModules\)/g, '$&.catch(() => ({}))']],
    },
    {
      sign: 'function createClientRoutes(',
      edits: [
        // The parts that `splitRouteModules` makes, when they are needed and when they are prefetched.
        [
          new RegExp(String.raw`${IGNORED_IMPORT}(route\.client\w+Module)\s*\)`, 'g'),
          'belayImportPart(route, $1)',
        ],
        [
          new RegExp(String.raw`${IGNORED_IMPORT}modulePath\s*\)`, 'g'),
          'belayImportPart(route, modulePath).catch(() => {})',
        ],
        // The router would keep a rejection for the life of the page.
        [
          /\}\)\(\);(?=\s*return await lazyRoutePromise;)/g,
          '$& lazyRoutePromise.catch(() => { lazyRoutePromise = undefined; });',
        ],
      ],
      imports: `${IMPORT_ROUTE}\nfunction belayImportPart(route, url) { return belayImportRoute(route, url, belayMatchRoutes); }`,
    },
    {
      // So would React Router 7, in a second place.
      sign: 'lazyRoutePropertyCache',
      edits: [
        [
          /cache\[key\] = propertyPromise;/g,
          '$& propertyPromise.catch(() => { if (cache[key] === propertyPromise) delete cache[key]; });',
        ],
      ],
    },
    {
      sign: 'function callDataStrategyImpl(',
      edits: [[/await dataStrategyImpl\(\{/g, 'await belayWithLazyFailures(dataStrategyImpl)({']],
      imports: "import { withLazyFailures as belayWithLazyFailures } from 'virtual:belay/page/reactRouter';",
    },
  ],
}

const PROTECT_IMPORT = `\nimport { protectImport as belayProtectImport } from 'virtual:belay/page/tanstackRouter';`

const BEFORE_NEXT_LOAD = `\nimport { beforeNextLoad as belayBeforeNextLoad } from 'virtual:belay/page/tanstackRouter';`

/** Later versions load a failed route again with no patch. */
export const KEEPS_FAILURES = '<1.170.19'

export const TANSTACK_ROUTER: Framework = {
  name: 'TanStack Router',
  owner: 'tanstack-route',
  packages: ['@tanstack/react-router', '@tanstack/router-core'],
  majors: '1',
  tested: '1.143 to 1.171',
  files: /\/node_modules\/@tanstack\/(react-router|router-core)\/dist\/esm\/.*\.js$/,
  usedIf: 'function lazyRouteComponent(',
  patches: [
    {
      sign: 'function lazyRouteComponent(',
      edits: [
        [
          /function lazyRouteComponent\(importer, exportName\) \{/g,
          '$& importer = belayProtectImport(importer, () => lazyComp);',
        ],
        [/const lazyComp = /g, '$&'],
        // The router's own reload, which asks nothing first.
        [/if \(isModuleNotFoundError\(error\)/g, 'if (false'],
      ],
      imports: PROTECT_IMPORT,
    },
    {
      versions: KEEPS_FAILURES,
      sign: 'function lazyRouteComponent(',
      edits: [[/error = err;/g, '$& belayBeforeNextLoad(() => { error = loadPromise = undefined; });']],
      imports: BEFORE_NEXT_LOAD,
    },
    {
      versions: KEEPS_FAILURES,
      sign: 'route._lazyPromise = route.lazyFn()',
      edits: [
        [
          /route\._lazyPromise = route\.lazyFn\(\)/g,
          '$&.catch((error) => { belayBeforeNextLoad(() => { route._lazyPromise = route._componentsPromise = undefined; }); throw error; })',
        ],
      ],
      // The router would meet the same rejection again on its way to the error, and never show that.
      optionalEdits: [
        [/(?<=await )loadRouteChunk\(route, \["errorComponent"\]\)/g, 'Promise.resolve($&).catch(() => {})'],
      ],
      imports: BEFORE_NEXT_LOAD,
    },
    {
      // A split loader.
      sign: 'function lazyFn(',
      edits: [
        [
          /function lazyFn\(fn, key\) \{/g,
          '$& const part = unprotectedLazyFn(belayProtectImport(fn, () => part), key); return part; }\nfunction unprotectedLazyFn(fn, key) {',
        ],
      ],
      imports: PROTECT_IMPORT,
    },
    {
      // `route.lazy()`, as for a `.lazy.tsx` file.
      sign: 'this.lazy = ',
      edits: [[/this\.lazyFn = lazyFn;/g, 'this.lazyFn = belayProtectImport(lazyFn, () => this.lazyFn);']],
      imports: PROTECT_IMPORT,
    },
  ],
}
