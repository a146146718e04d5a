/** The panel's controls. */
import type { KeyboardEvent } from 'react'

export function Switch(props: { label: string; hint: string; isOn: boolean; onChange(isOn: boolean): void }) {
  const { label, hint, isOn, onChange } = props
  return (
    <p className="check">
      <button
        className="switch"
        role="switch"
        aria-label={label}
        aria-checked={isOn}
        onClick={() => onChange(!isOn)}
      >
        {label}
      </button>
      <span className="hint">{hint}</span>
    </p>
  )
}

const STEP_BY_KEY: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }

function moveByArrow(event: KeyboardEvent) {
  const step = STEP_BY_KEY[event.key]
  if (!step) return
  event.preventDefault()
  const buttons = [...event.currentTarget.querySelectorAll('button')]
  const next = buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)!
  next.focus()
  next.click()
}

interface ChoiceProps<Value> {
  title: string
  values: readonly Value[]
  labelOf(value: Value): string
  chosen: Value
  onChange(value: Value): void
}

export function Choice<Value extends string>({
  title,
  values,
  labelOf,
  chosen,
  onChange,
}: ChoiceProps<Value>) {
  return (
    <div className="segments" role="radiogroup" aria-label={title} onKeyDown={moveByArrow}>
      {values.map((value) => (
        <button
          key={value}
          role="radio"
          aria-label={labelOf(value)}
          aria-checked={value === chosen}
          tabIndex={value === chosen ? 0 : -1}
          onClick={() => onChange(value)}
        >
          {labelOf(value)}
        </button>
      ))}
    </div>
  )
}
