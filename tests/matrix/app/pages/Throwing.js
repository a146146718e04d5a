throw new Error(`A bug in release ${RELEASE}.`)
