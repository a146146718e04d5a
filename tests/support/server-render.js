import { PassThrough } from 'node:stream'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { vi } from 'vitest'

/** Runs server code with no `window`, as on a real server. */
export async function onServer(render) {
  const { window } = globalThis
  vi.stubGlobal('window', undefined)
  try {
    return await render()
  } finally {
    vi.stubGlobal('window', window)
  }
}

export const toString = (ui) => onServer(() => renderToString(ui))

/** Streams a page. `onShell` runs once the shell is out, and the result is the shell and the whole. */
export const stream = (ui, onShell) =>
  onServer(
    () =>
      new Promise((resolve, reject) => {
        const chunks = []
        let shell
        const output = new PassThrough().on('data', (chunk) => chunks.push(chunk))
        output.on('end', () =>
          setImmediate(() => resolve({ shell: shell ?? chunks.join(''), html: chunks.join('') })),
        )
        const { pipe } = renderToPipeableStream(ui, {
          onError() {},
          onShellError: reject,
          onShellReady() {
            pipe(output)
            setImmediate(() => {
              shell = chunks.join('')
              onShell?.()
            })
          },
        })
      }),
  )
