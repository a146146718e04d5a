/** Puts a copy in a link's place once that has loaded. `failure` begins the message of its error. */
export const loadAgain = (link: HTMLLinkElement, failure: string): Promise<void> =>
  new Promise((resolve, reject) => {
    const copy = link.cloneNode() as HTMLLinkElement
    copy.onload = () => resolve(link.remove())
    copy.onerror = () => {
      copy.remove()
      reject(new Error(`${failure} ${link.href}`))
    }
    link.after(copy)
  })
