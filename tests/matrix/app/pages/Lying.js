const name = import.meta.url.split('/').pop()

throw new TypeError(`Failed to fetch dynamically imported module: ${location.origin}/elsewhere/${name}`)
