/** Takes the place of `chunks/keptFailures.ts`, whose `import()` of a variable Metro refuses. */
export const importUnderAlias = (): undefined => undefined
