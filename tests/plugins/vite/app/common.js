export const common = (text) => text.toUpperCase()
