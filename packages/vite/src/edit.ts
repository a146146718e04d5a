import type MagicString from 'magic-string'

/** What a hook returns for edited code, so that source maps stay right. */
export const edited = (code: MagicString) =>
  code.hasChanged() ? { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) } : null
