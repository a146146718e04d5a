/** Takes the place of `chunks/importUnderAlias.ts`, whose `import()` of a variable Metro refuses. */
export const importUnderAlias = (): undefined => undefined
