import * as Sentry from '@sentry/react'

const envelopes: unknown[] = []
Object.assign(window, { envelopes, flush: Sentry.flush })

Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  // It only records.
  transport: () => ({ send: async (envelope) => (envelopes.push(envelope), {}), flush: async () => true }),
})
