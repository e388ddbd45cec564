import { build } from './workspace.mjs';

// This is `prepare` too, which pnpm runs halfway through changing a dependency, when the lock file cannot be installed.
if (!['add', 'remove', 'update'].includes(process.env.npm_command ?? '')) build();
