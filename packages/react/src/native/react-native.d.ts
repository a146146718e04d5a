/** The little that Belay uses, so that building it needs no React Native. */
declare module 'react-native' {
  import type { ComponentType, ReactNode } from 'react'

  interface Props {
    children?: ReactNode
    role?: string
    style?: object
  }
  export const View: ComponentType<Props>
  export const Text: ComponentType<Props>
  export const Pressable: ComponentType<Props & { onPress(): void }>
  export function useColorScheme(): string | null | undefined
}
