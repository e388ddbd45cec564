import { install, node, tool } from './workspace.mjs';

install();
node([tool('prettier'), '--check', '--log-level', 'warn', '.']);
node([tool('eslint'), '--max-warnings', '0', '.']);
node([tool('typescript', 'tsc'), '-p', '.']);
node([tool('vue-tsc'), '-p', 'apps/desktop/src/renderer']);
console.log('Format, lint and types are in order.');
