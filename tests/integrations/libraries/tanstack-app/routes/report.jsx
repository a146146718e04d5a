import { createFileRoute } from '@tanstack/react-router'

export const Route = createFileRoute('/report')({ component: () => <p>{`Report, release ${RELEASE}`}</p> })
