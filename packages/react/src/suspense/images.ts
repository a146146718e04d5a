import { noop } from '../internal/noop'
import { createSlot, type Slot } from '../slot/slot'

/** These are set before `src`, as on the `<img>` that will show the image, so that both ask for the same file. */
export interface SuspenseImageOptions {
  srcSet?: string
  sizes?: string
  crossOrigin?: '' | 'anonymous' | 'use-credentials'
  referrerPolicy?: ReferrerPolicy
}

const MOST_IMAGES = 200

/** In order of use, the latest last. */
const slots = /* @__PURE__ */ new Map<string, Slot<HTMLImageElement>>()

export const imageKey = (src: string, { srcSet, sizes, crossOrigin, referrerPolicy }: SuspenseImageOptions) =>
  JSON.stringify([src, srcSet, sizes, crossOrigin, referrerPolicy])

async function loadImage(key: string) {
  const [src, srcset, sizes, crossOrigin, referrerPolicy] = JSON.parse(key) as (string | null)[]
  const image = new Image()
  await new Promise((resolve, reject) => {
    image.onload = resolve
    image.onerror = () => reject(new Error(`The image ${src} did not load.`))
    for (const [name, value] of Object.entries({ crossOrigin, referrerPolicy, sizes, srcset, src })) {
      if (value !== null) Object.assign(image, { [name]: value })
    }
  })
  // Chromium refuses to decode ahead when many large images are in memory, and shows them all the same.
  await image.decode?.().catch(noop)
  return image
}

export function imageSlot(key: string): Slot<HTMLImageElement> {
  const slot = slots.get(key) ?? createSlot(() => loadImage(key))
  slots.delete(key)
  slots.set(key, slot)
  return slot
}

/** Call this only after a commit. During a render, a gallery larger than the cache would evict itself and never finish. */
export function trimImages(): void {
  for (const [key, slot] of slots) {
    if (slots.size <= MOST_IMAGES) return
    if (!slot.outcome) slots.delete(key)
  }
}
