import { Delay } from '@belay/react'

// #region Photos: A spinner that owns up after a while
export const Spinner = () => (
  <p className="spinner">
    <Delay ms={1000} fallback="Loading…">
      Still loading…
    </Delay>
  </p>
)
// #endregion
