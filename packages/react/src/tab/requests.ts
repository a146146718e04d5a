/** Only a wrapper sees a request while it is under way. The entry guard installs this too, before any client takes `fetch`. */
import { getTab } from '../internal/tab'
import { tryTo } from '../internal/tryTo'

/** Tells the tab's `onWrite` of each `fetch` and XHR other than GET and HEAD. A proxy keeps the original's own fields. */
export function wrapRequests(): void {
  const tab = getTab()
  if (tab.hasWrappedRequests) return
  tab.hasWrappedRequests = true
  const begin = (method = 'GET', url: unknown) => !/^(get|head)$/i.test(method) && tab.onWrite?.(`${url}`)

  // Jest's jsdom has no `fetch`, and a page may have frozen these.
  tryTo(() => {
    XMLHttpRequest.prototype.open = new Proxy(XMLHttpRequest.prototype.open, {
      apply(open, request: XMLHttpRequest, args) {
        function onStart() {
          const end = begin(args[0], args[1])
          if (end) request.addEventListener('loadend', end, { once: true })
        }
        request.addEventListener('loadstart', onStart, { once: true })
        return Reflect.apply(open, request, args)
      },
    })
    globalThis.fetch = new Proxy(fetch, {
      apply(original, self, args) {
        const answer = Reflect.apply(original, self, args)
        const [request, init] = args
        // A request with `keepalive` outlives a reload.
        const isKeptAlive = init?.keepalive ?? request?.keepalive
        const end = !isKeptAlive && begin(init?.method ?? request?.method, request?.url ?? request)
        // The app gets the derived promise, so that a rejection which it does not handle is still reported.
        return end ? Promise.resolve(answer).finally(end) : answer
      },
    })
  })
}
