#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { loadProgram } from './load-program';
import type * as Program from './program';

/** V8's defaults suit a long run, and a command lasts about a second. */
const SHORT_RUN_FLAGS = [
  // Thorough optimising takes longer than it saves: most of all that of HiGHS, for which Node waits before it exits.
  '--wasm-tiering-budget=300000000',
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  // Putting results straight among the old objects makes collecting garbage slower here, not quicker.
  '--no-allocation-site-pretenuring',
];

const args = process.argv.slice(2);
void loadProgram<typeof Program>(import.meta.dirname).exports.main(args);
// Only now that it has loaded, as V8 refuses code that was compiled under other flags, Node's own included.
if (args.length > 0 && args[0] !== 'serve') for (const flag of SHORT_RUN_FLAGS) setFlagsFromString(flag);
