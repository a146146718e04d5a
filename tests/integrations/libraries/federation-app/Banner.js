export const banner = 'A second module of the remote'
