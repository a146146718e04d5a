import { once } from 'node:events'
import { createServer } from 'node:http'

/** A browser keeps its cache and storage by origin, so no two servers of one run get the same port. */
const usedPorts = new Set()

/** Starts a server on loopback. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  const close = () => {
    server.close()
    server.closeAllConnections()
  }
  if (usedPorts.has(port)) {
    close()
    return listen(handler)
  }
  usedPorts.add(port)
  return { origin: `http://127.0.0.1:${port}`, close }
}

export function send(response, status, body = '', headers = {}) {
  response.writeHead(status, { 'cache-control': 'no-store', 'content-type': 'text/plain', ...headers })
  response.end(body)
}
