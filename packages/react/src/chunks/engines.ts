/**
 * Which engine is which. Chromium from 156 and Firefox from 155 ask again for an import that has failed. Any other is
 * taken to keep the failure for the life of the page, as current Safari does, and with it each browser on iOS.
 */
const versionOf = (product: string) =>
  parseInt(globalThis.navigator?.userAgent?.split(`${product}/`)[1] ?? '')

export const keepsFailedImports = (): boolean => !(versionOf('Chrome') >= 156 || versionOf('Firefox') >= 155)

/** The user agent alone does not tell, since DevTools, a WebView or an app may set another. */
const isChromium = () => 'webkitRequestFileSystem' in globalThis || !!versionOf('Chrome')

export const isFirefox = (): boolean => 'mozInnerScreenX' in globalThis

/** An older Chromium keeps a failed preload too, so there that would be no cure. */
export const needsPreload = (): boolean => keepsFailedImports() && !isChromium()
