import { useLocation, useNavigate, useRevalidator } from 'react-router'

/**
 * Runs the page's loaders again. It navigates in place, because the router's boundary keeps its error after a
 * revalidation that was too quick for React to render.
 */
export function useRetry(): () => Promise<void> {
  const { pathname, search, hash, state, mask } = useLocation()
  const navigate = useNavigate()
  const { revalidate } = useRevalidator()
  return async () => {
    // The router runs no loader when it navigates to the same address with the same hash.
    if (hash) await revalidate()
    await navigate({ pathname, search, hash }, { state, mask, replace: true, preventScrollReset: true })
  }
}
