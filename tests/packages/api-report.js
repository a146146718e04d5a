// Compares the built packages' names and signatures with the reports in `api/`. With --write, it updates them.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'

const ROOT = join(import.meta.dirname, '../..')
const ENTRIES = {
  react: ['react', 'index'],
  compat: ['react', 'compat/index'],
  'entry-guard': ['react', 'entry-guard/index'],
  'react-query': ['react-query', 'index'],
  'react-router': ['react-router', 'index'],
  vite: ['vite', 'index'],
  webpack: ['webpack', 'index'],
  next: ['next', 'index'],
  'keep-assets': ['keep-assets', 'index'],
}

mkdirSync(join(ROOT, 'api'), { recursive: true })
for (const [reportFileName, [name, entry]] of Object.entries(ENTRIES)) {
  const projectFolder = join(ROOT, 'packages', name)
  const types = join(projectFolder, 'dist', `${entry}.d.ts`)
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { extends: join(ROOT, 'tsconfig.base.json'), files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: join(ROOT, '.cache'),
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  })
  if (!Extractor.invoke(config, { localBuild: process.argv.includes('--write') }).succeeded)
    process.exitCode = 1
}
