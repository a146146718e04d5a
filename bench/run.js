// Runs the named benchmarks, or all of them, and prints Markdown tables.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'

const ALL = [
  'boundaries',
  'scale',
  'content',
  'first-content',
  'deploy',
  'vite',
  'next',
  'draft',
  'rows',
  'keep-assets',
]
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
if (!names.every((name) => ALL.includes(name))) {
  console.error(`Choose from: ${ALL.join(', ')}.`)
  process.exit(2)
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
// Each in a process of its own. On Linux, a child's peak memory begins at that of its parent.
for (const name of names) {
  const code = `import('./${name}.js').then((bench) => bench.default())`
  execFileSync(process.execPath, ['-e', code], { cwd: import.meta.dirname, stdio: 'inherit' })
}
console.log(`\nThat took ${(process.uptime() / 60).toFixed(1)} minutes.`)
