/** A page load would turn a form's submit into a GET. Any lazy route at its address may be the one that shows the failure. */
import type { ActionFunctionArgs } from 'react-router'

let refusedPath: string | undefined

/** For a submit whose action did not load. */
export function noteRefusedSubmit({ request }: ActionFunctionArgs): void {
  refusedPath = new URL(request.url).pathname
}

/** A hash router has the path after the `#`. */
export const isAtRefusedSubmit = (): boolean => !!refusedPath && location.href.includes(refusedPath)
