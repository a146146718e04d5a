import type { MagicString } from 'magic-string'
import type { ResolvedConfig } from 'vite'

type Config = Pick<ResolvedConfig, 'command'> & { build: Pick<ResolvedConfig['build'], 'sourcemap'> }

/** What a hook returns for edited code, so that source maps stay right. If the build has no source maps, none is made. */
export function edited(code: MagicString, { command, build }: Config) {
  if (!code.hasChanged()) return null
  const map = command === 'serve' || build.sourcemap ? code.generateMap({ hires: 'boundary' }) : null
  return { code: code.toString(), map }
}
