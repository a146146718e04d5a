// Stands in for the app's server, which would render the page for each request.
import { readFileSync, writeFileSync } from 'node:fs'
import { build } from 'vite'
import { renderPage } from './page.js'

await build()
writeFileSync('dist/index.html', renderPage(JSON.parse(readFileSync('dist/.vite/manifest.json', 'utf8'))))
