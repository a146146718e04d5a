export const noop = (): void => {}
