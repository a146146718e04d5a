/** A crash or a reset removes the element that has the focus. The focus is handed on, unless the user has moved on. */
import { useMemo } from 'react'
import { listen } from '../internal/environment'
import type { Boundary } from './Boundary'

const isFocusLost = () => document.activeElement === document.body

/** Remembers where an element stands. The result finds the element that stands there later. */
function markPlace(element: Element, keepsChildren?: boolean) {
  const levels: { node: Element; parent: Element; before: Element[] }[] = []
  for (let node = element; node.parentElement; node = node.parentElement)
    levels.push({ node, parent: node.parentElement, before: [...node.parentElement.children] })

  return () => {
    // The elements around it may have gone with it.
    const level = levels.find(({ parent }) => parent.isConnected)
    if (!level || level.node.isConnected) return
    const { node, parent, before } = level
    const earlier = new Set(before.slice(0, before.indexOf(node)))
    const children = [...parent.children] as HTMLElement[]
    const start = children.map((child) => earlier.has(child)).lastIndexOf(true) + 1
    // Suspense hides content that is not ready with an inline style.
    const successor = children.slice(start).find(({ style }) => style.display !== 'none')
    return successor && (keepsChildren || !before.includes(successor)) ? successor : undefined
  }
}

/** The fallbacks that render in one task share a mark and its result, or many rows would each search all the others. */
let shared: { focused: Element; find: ReturnType<typeof markPlace> } | undefined

function markFocus(focused: Element) {
  if (shared?.focused === focused) return shared.find
  const find = markPlace(focused)
  let result: { successor?: HTMLElement } | undefined
  shared = { focused, find: () => (result ??= { successor: find() }).successor }
  Promise.resolve().then(() => (shared = undefined))
  return shared.find
}

function focusContent(element: HTMLElement) {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true })
  }
  element.focus({ preventScroll: true })
}

function focusKeeper(boundary: Pick<Boundary, 'owesFocus'> = {}, keepsChildren?: boolean) {
  // This runs in the fallback's first render, while the content that it replaces is still on the page.
  const focused = globalThis.document?.activeElement
  let findReplacement = focused && !isFocusLost() ? markFocus(focused) : undefined

  let onScreen: HTMLElement | null = null
  let wasPressed = false

  /** The fallback is going, after a press of its button, a change of `resetKeys`, or healing. */
  function handFocusOn(fallback: Element) {
    boundary.owesFocus = true
    const findSuccessor = markPlace(fallback, keepsChildren)
    // If the fallback goes with all around it, and not for its button, the user has left the page.
    const home = wasPressed ? document.body : fallback.parentElement
    let successor: HTMLElement | undefined

    // A spinner may come first, and lose the focus in its turn.
    const observer = new MutationObserver(() => {
      successor = isFocusLost() && home?.isConnected ? findSuccessor() : undefined
      if (successor) focusContent(successor)
    })
    observer.observe(document.body, { childList: true, subtree: true })

    const stops = ['focusin', 'pointerdown', 'keydown'].map((type) =>
      listen(type, ({ target }) => {
        if (type === 'focusin' && target === successor) return
        boundary.owesFocus = false
        observer.disconnect()
        stops.forEach((stop) => stop())
      }),
    )
  }

  /** The fallback's ref. It takes the focus from the content that it replaces, or after a retry that has failed. */
  function keepFocus(fallback: HTMLElement | null) {
    if (onScreen?.contains(document.activeElement)) handFocusOn(onScreen)
    onScreen = fallback
    const isOwed = isFocusLost() && (boundary.owesFocus || findReplacement?.()?.contains(fallback))
    findReplacement = undefined
    if (fallback && isOwed) focusContent(fallback.querySelector('button') ?? fallback)
  }

  return { keepFocus, notePress: () => (wasPressed = true) }
}

export const useKeptFocus = (boundary: Boundary | undefined, keepsChildren?: boolean) =>
  useMemo(() => focusKeeper(boundary, keepsChildren), [boundary, keepsChildren])
