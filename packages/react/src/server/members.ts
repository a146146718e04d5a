'use client'

// Server Components cannot reach the members of a client export, so these are exported flat.
export { GroupConsumer } from '../boundary/ErrorBoundaryGroup'
export { Observer } from '../boundary/Observer'
export { BoundaryConsumer } from '../boundary/useErrorBoundary'
