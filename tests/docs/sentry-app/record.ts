import * as Sentry from '@sentry/react'

const envelopes: unknown[] = []
Object.assign(window, { envelopes, flush: Sentry.flush })

Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  // It only records, and answers as the page's `sentryStatus` says.
  transport: () => ({
    async send(envelope) {
      envelopes.push(envelope)
      return { statusCode: Reflect.get(window, 'sentryStatus') ?? 200 }
    },
    flush: async () => true,
  }),
})
