/** A retry must not run what the page's integrity rules would refuse. webpack's plugin checks each try itself. */
import { loadAgain } from './links'

const guardedLinks = () => [
  ...document.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload][integrity]'),
]

/** A hash is for one exact URL, so the same file under another would be unchecked. */
export const hasIntegrityRules = (): boolean =>
  guardedLinks().length > 0 ||
  [...document.querySelectorAll('script[type=importmap]')].some((map) =>
    map.textContent.includes('"integrity"'),
  )

/**
 * A link's hash guards the link's own request alone, and after that has failed, `import()` may ask again with
 * none. So the links go first: a module that passes is the one that the import gets.
 */
export const enforceIntegrityLinks = (): Promise<unknown> => Promise.all(guardedLinks().map(loadAgain))
