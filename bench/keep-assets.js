import { randomBytes } from 'node:crypto'
import { createReadStream, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { keepAssets } from '@belay/keep-assets'
import { listen, send } from '../tests/support/http.js'
import { mustRun } from '../tests/support/run.js'
import { growth, interleave, ms, printTable } from './report.js'

/** In a process of its own, so that its peak memory is its alone. */
const RUN = `
  import { keepAssets } from '@belay/keep-assets'
  const start = performance.now()
  const { kept } = await keepAssets({ dir: process.argv[1], from: process.argv[2] })
  console.log(JSON.stringify({ kept: kept.length, time: performance.now() - start, memory: process.resourceUsage().maxRSS / 1024 }))`

export default async function () {
  const parent = mkdtempSync(join(tmpdir(), 'belay-bench-'))
  function release(name, count, size) {
    const dir = join(parent, name)
    rmSync(dir, { recursive: true, force: true })
    mkdirSync(join(dir, 'assets'), { recursive: true })
    const bytes = randomBytes(size)
    for (let index = 0; index < count; index++)
      writeFileSync(join(dir, `assets/${name}-${index}-1a2b3c4d.js`), bytes)
    return dir
  }

  const subjects = [
    [2000, 4],
    [20_000, 4],
    [8, 16_000],
    [8, 160_000],
  ].map(([count, kB]) => ({ name: `${count}x${kB}`, count, kB }))
  for (const { name, count, kB } of subjects)
    await keepAssets({ dir: release(name, count, kB * 1000), from: release('none', 0, 0) })
  const site = await listen((request, response) =>
    createReadStream(join(parent, request.url.split('?')[0]))
      .on('error', () => send(response, 404))
      .pipe(response),
  )
  const results = await interleave(subjects, 3, async ({ name }) =>
    JSON.parse(
      await mustRun(
        process.execPath,
        ['--input-type=module', '-e', RUN, release('new', 1, 1), `${site.origin}/${name}`],
        { cwd: import.meta.dirname },
      ),
    ),
  ).finally(() => {
    site.close()
    rmSync(parent, { recursive: true })
  })

  const rows = results.map((result, index) => [
    result.kept.toLocaleString('en'),
    `${subjects[index].kB.toLocaleString('en')} kB`,
    ms(result.time) + growth(results, index, 'time'),
    `${result.memory.toFixed(0)} MB${growth(results, index, 'memory')}`,
  ])
  printTable('keep-assets', ['Files kept', 'Each', 'Time', 'Peak memory'], rows)
}
