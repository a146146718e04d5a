export const greeting = `Hello from release ${RELEASE}`
