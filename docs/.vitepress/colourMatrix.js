function gradeOf(cell) {
  const [, right, played] = /^\**(\d+) of (\d+)\**$/.exec(cell) ?? []
  if (cell === '✓' || (played && right === played)) return 'right'
  if (cell === '–') return 'wrong'
  if (played || /^[CFEW]( [CFEW])*$/.test(cell)) return 'partly'
}

/** A markdown-it plugin that gives each result in `matrix.md` a class, for the theme to colour. */
export function colourMatrix(markdown) {
  markdown.core.ruler.push('colour-matrix', ({ tokens, env }) => {
    if (env.relativePath !== 'matrix.md') return
    tokens.forEach((token, index) => {
      const grade = token.type === 'td_open' && gradeOf(tokens[index + 1].content)
      if (grade) token.attrJoin('class', grade)
    })
  })
}
