import { someCause, textOf } from '../internal/causes'

/** Each is looked for in an error's name, code and message. Gaps are bounded, or a long text would take quadratic time. */
const SIGNS = [
  /dynamically imported module/, // Chromium, Firefox, Parcel
  /Importing a module script|JavaScript MIME type|Unexpected end of script/, // WebKit
  /Cross-origin script load|script due to integrity/, // Safari
  /ChunkLoadError|CSS_CHUNK_LOAD_FAILED|Loading (css )?chunk .{0,500}(failed|timed out)/i, // webpack, Rspack, Belay
  /Failed to load chunk/, // Turbopack
  /Failed to load \w{1,20}: \S{0,500}\/_next\/|Route did not complete loading/, // Next.js's Pages Router
  /Unable to preload CSS/, // Vite
  /SystemJS.{0,500}#3\b/,
  /ScriptExternalLoadError|RUNTIME-00[38]/, // Module Federation
  /AsyncRequireError/, // Expo
]

/**
 * Whether a value, or one of its causes, says that code or a stylesheet did not arrive. A failed data `fetch`
 * and a bug in a module do not.
 */
export const isChunkLoadError = (value: unknown): boolean =>
  someCause(
    value,
    ({ name, code, message, target }) =>
      // For a stylesheet, Parcel rejects with the link's own `error` event.
      target?.tagName === 'LINK' || SIGNS.some((sign) => sign.test([name, code, message].map(textOf).join())),
  )

export const isSyntaxError = (value: unknown): boolean =>
  someCause(value, ({ name }) => name === 'SyntaxError')
