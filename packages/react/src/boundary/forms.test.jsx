import * as React from 'react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { ErrorBoundary, useErrorBoundary } from '@belay/react'
import { click, manual, visibleText } from '#testing'

const Fields = (props) => (
  <>
    <input name="title" />
    <button {...props}>Save</button>
    <button type="reset">Clear</button>
  </>
)

const FORMS = {
  action: ({ save }) => (
    <form action={save}>
      <Fields />
    </form>
  ),
  'an action that passes on one field': ({ save }) => (
    <form action={(data) => save(data.get('title'))}>
      <Fields />
    </form>
  ),
  formAction: ({ save }) => (
    <form>
      <Fields formAction={save} />
    </form>
  ),
  useActionState: function WithState({ save }) {
    return (
      <form action={React.useActionState(save)[1]}>
        <Fields />
      </form>
    )
  },
}

function setUp(Form) {
  const save = manual()
  const Guarded = () => <Form save={useErrorBoundary().guard(save)} />
  render(
    <ErrorBoundary keepChildren fallback={<p>Not saved</p>}>
      <Guarded />
    </ErrorBoundary>,
  )
  const input = screen.getByRole('textbox')
  fireEvent.input(input, { target: { value: 'typed' } })
  return { save, input, submit: () => act(async () => click('Save')) }
}

describe.runIf(React.useActionState).each(Object.entries(FORMS))('a guarded form with %s', (_, Form) => {
  test('keeps its text when the save fails, and resets when the next one succeeds', async () => {
    const { save, input, submit } = setUp(Form)
    await submit()
    await save.reject(new Error('down'))
    expect([input.value, visibleText()]).toEqual(['typed', expect.stringContaining('Not saved')])
    await submit()
    await save.resolve()
    expect([input.value, visibleText()]).toEqual(['', expect.not.stringContaining('Not saved')])
  })

  test('keeps it when the second of two quick saves fails', async () => {
    const { save, input, submit } = setUp(Form)
    await submit()
    await submit()
    await save.resolve(undefined, 0)
    await save.reject(new Error('down'), 1)
    expect(input.value).toBe('typed')
  })
})

test("after a failed onSubmit, the form's own reset button still works", async () => {
  const { save, input, submit } = setUp((props) => (
    <form onSubmit={(event) => (event.preventDefault(), props.save(new FormData(event.target)))}>
      <Fields />
    </form>
  ))
  await submit()
  await save.reject(new Error('down'))
  click('Clear')
  expect(input.value).toBe('')
})

test("a guarded listener may hear an app's own event named submit", () => {
  const heard = []
  function Listener() {
    const { guard } = useErrorBoundary()
    React.useEffect(() => {
      addEventListener(
        'submit',
        guard(({ detail }) => heard.push(detail)),
        { once: true },
      )
    }, [guard])
  }
  render(
    <ErrorBoundary fallback="failed">
      <Listener />
    </ErrorBoundary>,
  )
  dispatchEvent(new CustomEvent('submit', { detail: 'order' }))
  expect(heard).toEqual(['order'])
})
