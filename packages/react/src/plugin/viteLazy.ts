/** What the Vite plugin makes its `lazy` of. */
export { loaderTries } from '../chunks/loaderTries'
export { withHead } from '../lazy/useLoaded'
export { createStandIn } from './standIn'
