// From a git URL, npm can install only a repository's root, so the root stands in for @belay/react and builds it.
// pnpm runs that package's own `prepare` at the same time, and two builds into one folder would collide.
import { execSync } from 'node:child_process'

if (!process.env.npm_config_user_agent?.startsWith('pnpm'))
  execSync('tsup', { cwd: 'packages/react', stdio: 'inherit' })
