import dynamic, { type DynamicOptionsLoadingProps } from 'next/dynamic'
import { ErrorFallback } from '@belay/react'

const Loading = ({ error, retry }: DynamicOptionsLoadingProps) =>
  error ? <ErrorFallback error={error} reset={retry} /> : <p>Loading…</p>

export const ClassicPart = dynamic(() => import('../shared/Report.jsx'), { loading: Loading })
