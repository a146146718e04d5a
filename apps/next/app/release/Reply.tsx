'use client'

import { useState, type FormEvent } from 'react'
import { useDraft, useErrorBoundary } from '@belay/react'
import { send } from './actions'

export function Reply() {
  const [text, setText] = useDraft('reply', '')
  const [answer, setAnswer] = useState('')
  const submit = useErrorBoundary().guard(async (event: FormEvent) => {
    event.preventDefault()
    setAnswer(await send(text))
  })
  return (
    <form onSubmit={submit}>
      <input aria-label="Reply" value={text} onChange={({ target }) => setText(target.value)} />
      <output>{answer}</output>
    </form>
  )
}
