import type { ReactElement } from 'react'
import { Pressable, Text, useColorScheme, View } from 'react-native'
import { NO_RESET, useFallbackContent, type ErrorFallbackProps } from '../boundary/useFallbackContent'
import { textIn } from '../internal/causes'

const BOX = {
  gap: 12,
  padding: 16,
  borderWidth: 1,
  borderColor: '#8886',
  borderRadius: 8,
  backgroundColor: '#8881',
}
const BUTTON = {
  alignSelf: 'flex-start',
  paddingVertical: 12,
  paddingHorizontal: 16,
  borderWidth: 1,
  borderRadius: 6,
}

/** Takes the place of the web's `ErrorFallback`. */
export function ErrorFallback(props: ErrorFallbackProps): ReactElement {
  const { error, sentence, buttons } = useFallbackContent(props)
  // Native text inherits no colour.
  const color = useColorScheme() === 'dark' ? '#fff' : '#000'
  return (
    <View role="alert" style={{ ...BOX, ...props.style }}>
      <Text style={{ color }}>{sentence}</Text>
      {buttons.map(({ label, press }, index) => (
        <Pressable
          key={index}
          role="button"
          style={{ ...BUTTON, borderColor: color }}
          onPress={() => press()}
        >
          <Text style={{ color }}>{label}</Text>
        </Pressable>
      ))}
      {props.children}
      {process.env.NODE_ENV !== 'production' && (
        <Text style={{ color, fontSize: 12 }}>
          {textIn(error, 'message') + (buttons.length ? '' : `\n${NO_RESET}`)}
        </Text>
      )}
    </View>
  )
}
