import { createElement } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { App } from './App.js'

export function render(response, entry) {
  const { pipe } = renderToPipeableStream(createElement(App), {
    bootstrapModules: [entry],
    onShellReady: () => pipe(response.writeHead(200, { 'content-type': 'text/html' })),
  })
}
