import { entryGuardScript } from '@belay/react/entry-guard'

export function renderPage(manifest) {
  const { file, imports = [] } = manifest['src/main.js']
  const preloads = imports.map((name) => `<link rel="modulepreload" href="/${manifest[name].file}">`)
  return `<!doctype html>
<html>
  <head>
    <meta charset="utf-8">
    <script>${entryGuardScript()}</script>
    ${preloads.join('')}
    <script type="module" src="/${file}"></script>
  </head>
  <body><div id="root"></div></body>
</html>`
}
