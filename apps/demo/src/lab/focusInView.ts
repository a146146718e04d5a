/** Belay's notice floats over the page, and the stylesheet leaves room for it. This scrolls the focus into that room. */
export function keepFocusClearOfNotice(): void {
  new MutationObserver(() => {
    if (document.querySelector('[data-belay-notice]') && document.activeElement !== document.body)
      document.activeElement?.scrollIntoView({ block: 'nearest' })
  }).observe(document.body, { childList: true })
}
