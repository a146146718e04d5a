import { useLoaderData } from 'react-router'

export const loader = ({ request }) => new URL(request.url).searchParams.get('year')

export function Component() {
  return <p>{`Report ${useLoaderData()}, release ${RELEASE}`}</p>
}
