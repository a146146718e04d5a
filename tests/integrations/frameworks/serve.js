// Serves the build of React Router or TanStack Start in the working folder, as their own adapters do.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, resolve } from 'node:path'

const TYPES = { js: 'text/javascript', css: 'text/css', json: 'application/json' }
const client = existsSync('build') ? 'build/client' : 'dist/client'

async function loadHandler() {
  if (existsSync('dist')) return (await import(resolve('dist/server/server.js'))).default.fetch
  const { createRequestHandler } = await import('react-router')
  return createRequestHandler(await import(resolve('build/server/index.js')))
}

const handle = await loadHandler()

createServer(async ({ url, headers }, response) => {
  const address = new URL(url, `http://${headers.host}`)
  const file = join(client, address.pathname)
  if (existsSync(file) && statSync(file).isFile()) {
    const cache = url.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache'
    response.writeHead(200, { 'content-type': TYPES[file.split('.').at(-1)], 'cache-control': cache })
    return response.end(readFileSync(file))
  }
  const answer = await handle(new Request(address, { headers }))
  response.writeHead(answer.status, [...answer.headers]).end(Buffer.from(await answer.arrayBuffer()))
}).listen(Number(process.argv.at(-1)), '127.0.0.1')
