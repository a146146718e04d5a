import { createRoot } from 'react-dom/client'

/** Runs `work` with a new root, after a garbage collection. */
export async function withRoot(work) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container, { onCaughtError() {} })
  window.gc()
  try {
    return await work(root, container)
  } finally {
    root.unmount()
    container.remove()
  }
}
