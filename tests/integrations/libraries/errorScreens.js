function watch() {
  new MutationObserver(() => {
    if (document.querySelector('[role=alert]')) sessionStorage.setItem('sawError', 'yes')
  }).observe(document, { subtree: true, childList: true })
}

/** Options for a page whose chunks fail, and of which `sawError` can be asked. */
export const FAILING = {
  prepare: (page) => page.addInitScript(watch),
  expected: /chunk|dynamically imported|Federation|route match|CORS|script/i,
}

export const sawError = (page) => page.evaluate(() => !!sessionStorage.getItem('sawError'))
