// Sets the version of every package, and the repository's address if one is given: set-version VERSION [ADDRESS]
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import semver from 'semver'

const [version, address, ...others] = process.argv.slice(2)

function refuse(problem) {
  console.error(`${problem}\nUsage: set-version VERSION [ADDRESS]`)
  process.exit(2)
}

if (semver.valid(version) !== version) refuse('Give a version such as 1.2.3.')
if (others.length) refuse('There are too many arguments.')
if (address !== undefined && !/^https?:$/.test(URL.parse(address)?.protocol))
  refuse("Give the repository's address as a URL that begins with https://.")

const home = address?.replace(/(\.git)?\/*$/, '')

for (const folder of ['.', ...readdirSync('packages').map((name) => `packages/${name}`)]) {
  const path = `${folder}/package.json`
  const manifest = JSON.parse(readFileSync(path, 'utf8'))
  manifest.version = version
  for (const ranges of [manifest.peerDependencies, manifest.devDependencies])
    if (ranges?.['@belay/react']) ranges['@belay/react'] = `^${version}`
  if (home) {
    manifest.homepage = home
    manifest.repository = {
      type: 'git',
      url: `git+${home}.git`,
      ...(folder !== '.' && { directory: folder }),
    }
  }
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`)
}
