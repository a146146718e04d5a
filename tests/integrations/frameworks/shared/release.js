/** The tests write another number here for each release. Only the report imports it, so only that changes. */
export const release = 1
