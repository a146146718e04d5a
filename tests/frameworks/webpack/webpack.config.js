import HtmlPlugin from 'html-webpack-plugin'
import { entryGuardScript } from '@belay/react/entry-guard'
import app from './webpack.app.js'

const html = `<!doctype html>
<html>
  <head><meta charset="utf-8"><script>${entryGuardScript()}</script></head>
  <body><div id="root"></div></body>
</html>`

export default { ...app, plugins: [new HtmlPlugin({ templateContent: html })] }
