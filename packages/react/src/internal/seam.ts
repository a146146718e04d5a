import { BelayError } from './BelayError'

/** As `belayPlugins.seam` in the manifest. It rises when the plugins or the router adapter could not follow a change. */
export const SEAM = 3

/** The router adapter's `recover` passes between the packages. Before this number, Belay's own had only `lookEarly`. */
export function checkSeam(recover: object | undefined): void {
  const { seam = Object(recover).lookEarly ? 2 : SEAM } = Object(recover)
  if (seam !== SEAM)
    throw new BelayError(
      '@belay/react-router does not fit this @belay/react. Install the same version of both.',
    )
}
