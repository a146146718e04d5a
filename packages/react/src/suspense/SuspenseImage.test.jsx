import { act, render } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { ErrorBoundary, Suspense, SuspenseImage } from '@belay/react'
import { click, inBothModes, Retry, visibleText } from '#testing'

// jsdom loads no images, so these tests end each load by hand. Real images are tested in a browser.
let images
let count = 0

beforeEach(() => {
  images = []
  vi.stubGlobal('Image', function Image() {
    images.push(document.createElement('img'))
    return images.at(-1)
  })
})

const end = (type) => act(async () => images.forEach((image) => image.dispatchEvent(new Event(type))))
const newSource = () => `/${++count}.png`
const gallery = (sources, props) => (
  <ErrorBoundary fallback={Retry}>
    <Suspense fallback="wait">
      {sources.map((src, index) => (
        <SuspenseImage key={index} src={src} {...props}>
          {() => '#'}
        </SuspenseImage>
      ))}
    </Suspense>
  </ErrorBoundary>
)

inBothModes('SuspenseImage', () => {
  test('shares one load, made with its options', async () => {
    const src = newSource()
    render(
      gallery([src, src], {
        srcSet: '/big.png 2x',
        sizes: '50vw',
        crossOrigin: 'anonymous',
        referrerPolicy: 'no-referrer',
      }),
    )
    expect(visibleText()).toBe('wait')
    await end('load')
    expect(visibleText()).toBe('##')
    expect(images).toMatchObject([
      { srcset: '/big.png 2x', sizes: '50vw', crossOrigin: 'anonymous', referrerPolicy: 'no-referrer' },
    ])
  })

  test('sends a failure to the boundary, and tries again at a reset', async () => {
    render(gallery([newSource()]))
    await end('error')
    expect(images).toHaveLength(1)
    click('retry')
    await end('load')
    expect(visibleText()).toBe('#')
    expect(images).toHaveLength(2)
  })

  test('shows a gallery larger than its cache, and then forgets the oldest', async () => {
    const sources = Array.from({ length: 300 }, newSource)
    const { rerender } = render(gallery(sources))
    await end('load')
    rerender(gallery(sources))
    expect([visibleText().length, images.length]).toEqual([300, 300])
    rerender(null)
    rerender(gallery([sources.at(-1), sources[0]]))
    expect(images).toHaveLength(301)
  })
})
