// Runs the named benchmarks, or all of them, and prints Markdown tables.
import { cpus } from 'node:os'

const ALL = ['boundaries', 'scale', 'content', 'deploy', 'vite', 'draft', 'rows', 'keep-assets']
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
if (!names.every((name) => ALL.includes(name))) {
  console.error(`Choose from: ${ALL.join(', ')}.`)
  process.exit(2)
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
for (const name of names) await (await import(`./${name}.js`)).default()
console.log(`\nThat took ${(process.uptime() / 60).toFixed(1)} minutes.`)
