'use server'

export const like = async () => 'liked'
