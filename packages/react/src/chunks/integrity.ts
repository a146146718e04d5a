/** A retry must not run what the page's integrity rules would refuse. webpack's plugin checks each try itself. */
import { loadAgain } from './links'

const guardedLinks = () => [
  ...document.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload][integrity]'),
]

/** An integrity hash is for one exact URL. If Belay imported the file under another URL, the browser would not check it. */
export const hasIntegrityRules = (): boolean =>
  guardedLinks().length > 0 ||
  [...document.querySelectorAll('script[type=importmap]')].some((map) =>
    map.textContent.includes('"integrity"'),
  )

/**
 * A link's hash is checked only for the link's own request. If that has failed, `import()` may ask again with no
 * hash. So Belay loads the links again first, and the import then gets the module that has passed their check.
 */
export const enforceIntegrityLinks = (): Promise<unknown> => Promise.all(guardedLinks().map(loadAgain))
