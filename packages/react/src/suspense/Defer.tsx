import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentPropsWithRef,
  type ElementType,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react'
import { checkChoice } from '../internal/BelayError'
import { whenIdle, whenVisible } from '../internal/moments'

interface OwnProps<Tag> {
  children?: ReactNode
  /** Shown until the children render. Give it their size, and the page will not jump. */
  fallback?: ReactNode
  /** Default `'visible'`. */
  when?: 'visible' | 'idle'
  /** As for `IntersectionObserver`. */
  rootMargin?: string
  /** As for `IntersectionObserver`. */
  threshold?: number | number[]
  /** The wrapper element, which gets all other props. Default `'div'`. */
  as?: Tag
}

export type DeferProps<Tag extends ElementType = 'div'> = OwnProps<Tag> &
  Omit<ComponentPropsWithRef<Tag>, keyof OwnProps<Tag>>

function Deferred(props: OwnProps<ElementType>, ref: ForwardedRef<Element>) {
  const {
    children,
    fallback,
    when = 'visible',
    rootMargin,
    threshold = 0,
    as: Tag = 'div',
    ...domProps
  } = props
  checkChoice('when', when, ['visible', 'idle'])
  const [isDue, setIsDue] = useState(false)
  const wrapper = useRef<Element>(null)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another tag is another element
  useImperativeHandle(ref, () => wrapper.current!, [Tag])

  // As text, so that an inline array does not restart the observer on each render.
  const thresholds = `${threshold}`
  useEffect(() => {
    if (isDue) return
    const show = () => setIsDue(true)
    if (when === 'idle') return whenIdle(show)
    return whenVisible(wrapper.current!, show, { rootMargin, threshold: thresholds.split(',').map(Number) })
  }, [isDue, when, rootMargin, thresholds, Tag])

  return (
    <Tag {...domProps} ref={wrapper}>
      {isDue ? children : fallback}
    </Tag>
  )
}

/** Renders its children once it scrolls into view, or once the browser is idle. The server renders `fallback`. */
export const Defer = /* @__PURE__ */ forwardRef(Deferred) as <Tag extends ElementType = 'div'>(
  props: DeferProps<Tag>,
) => ReactElement
