import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { install, ROOT, tool } from './workspace.mjs';

install();

/** The slowest come first, so that the cores finish together. */
const waiting = Object.entries({
  Lint: [tool('eslint'), '--max-warnings', '0', '.'],
  "The window's types": [tool('vue-tsc'), '-p', 'apps/desktop/src/renderer'],
  Format: [tool('prettier'), '--check', '--cache', '--log-level', 'warn', '.'],
  Types: [tool('typescript', 'tsc'), '-p', '.'],
  'Unused code': [tool('knip'), '--no-progress'],
});

/** Runs one waiting check after another. Each one's output is held back, so that two do not interleave. */
async function work() {
  for (let next; (next = waiting.shift());) {
    const [name, args] = next;
    const child = spawn(process.execPath, args, { cwd: ROOT });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const [status] = await once(child, 'close');
    console.log(`${output}${name}: ${status === 0 ? 'in order' : 'FAILED'}`);
    if (status !== 0) process.exitCode = 1;
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
