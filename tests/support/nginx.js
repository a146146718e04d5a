import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import which from 'which'
import { folderWith } from './folders.js'
import { listen } from './http.js'
import { until } from './remote.js'

export const nginx = {
  name: 'nginx',
  packages: 'nginx-light',
  variable: 'BELAY_NGINX',
  find: () => which.sync('nginx', { path: `${process.env.PATH}:/usr/sbin`, nothrow: true }),
}

/** Serves a folder for one test, with more `directives` for its server. Gives the origin. */
export async function startNginx(program, root, directives) {
  const { origin, close } = await listen()
  close()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  )
  const prefix = folderWith({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off; ${temporary.join(' ')}
        types { text/html html; text/javascript js; text/css css; }
        server { listen ${new URL(origin).host}; root ${root}; ${directives} }
      }`,
  })
  const server = spawn(program, ['-p', prefix, '-e', 'stderr', '-c', join(prefix, 'nginx.conf')], {
    stdio: 'ignore',
  })
  onTestFinished(() => server.kill() && once(server, 'exit'))
  await until(
    () => fetch(origin, { redirect: 'manual' }).catch(() => false),
    10_000,
    () => 'nginx did not start',
  )
  return origin
}
