import { markdownTable } from '../tests/support/markdown.js'

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

export const printTable = (title, head, rows) => console.log(`\n### ${title}\n\n${markdownTable(head, rows)}`)

export const ms = (time) => `${time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0)} ms`

/** A ratio, and whether it meets its target if it has one. */
export function ratio(value, base, target) {
  const text = (value / base).toFixed(value / base < 0.1 ? 3 : 2)
  return target ? `${text} (${value / base <= target ? 'at most' : 'over'} ${target})` : text
}

/** For results that come in pairs, small and then large: the large one's growth, in brackets. */
export const growth = (results, index, field) =>
  index % 2 ? ` (× ${ratio(results[index][field], results[index - 1][field])})` : ''

/** Measures each subject in turn, round after round and in rotating order, and gives the medians by subject. */
export async function interleave(subjects, rounds, measure) {
  const samples = new Map(subjects.map((subject) => [subject, []]))
  for (let round = -1; round < rounds; round++) {
    for (const index of subjects.keys()) {
      const subject = subjects[(index + round + 1) % subjects.length]
      const sample = await measure(subject)
      // The first round only warms up.
      if (round >= 0) samples.get(subject).push(sample)
    }
  }
  const mediansOf = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((name) => [name, median(all.map((sample) => sample[name]))]))
  return subjects.map((subject) => mediansOf(samples.get(subject)))
}
