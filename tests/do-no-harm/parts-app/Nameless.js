export const other = () => 'other'
