import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { onTestFinished } from 'vitest'

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  return root
}

/** A new folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'belay-test-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  return writeFiles(root, files)
}

/** Every entry of a folder: a file as its text, and anything else as `null`. */
export function contentsOf(root) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name)
    return [relative(root, path), entry.isFile() ? readFileSync(path, 'utf8') : null]
  })
  return Object.fromEntries(entries)
}
