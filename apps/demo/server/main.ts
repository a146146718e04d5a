import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createLab } from './lab'
import { createManual, MANUAL_PATH } from './manual'
import { createReleases } from './releases'
import { serveSite } from './site'

const releases = createReleases()
process.on('exit', releases.remove)
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit())
await releases.deploy(false)

const manual = createManual()
process.on('exit', manual.remove)

const lab = createLab(releases)
const server = createServer(async (request, response) => {
  try {
    const url = new URL(request.url ?? '/', 'http://demo')
    if (url.pathname.startsWith('/lab/')) await lab.handle(url, request, response)
    else if (`${url.pathname}/` === MANUAL_PATH) response.writeHead(301, { location: MANUAL_PATH }).end()
    else if (url.pathname.startsWith(MANUAL_PATH)) await manual.serve(url, response)
    else await serveSite(url, request, response, lab, releases.folder())
  } catch (error) {
    response.writeHead(400, { 'content-type': 'text/plain' }).end(`${error}`)
  }
})

const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening')
// If the usual port is taken, any free one will do.
await listen(Number(process.env.PORT ?? 4173)).catch(() => listen(0))
console.log(`The Belay demo is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
