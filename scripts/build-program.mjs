// The commands that `cli.js` loads. They are CommonJS, as Node 20 can keep no ES module compiled.
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { bundleForNode } from './bundle.mjs';
import { ROOT } from './workspace.mjs';

const outDir = join(ROOT, 'out/main');
await bundleForNode({
  outDir,
  emptyOutDir: false,
  rolldownOptions: {
    input: { program: 'apps/cli/src/program.ts' },
    preserveEntrySignatures: 'allow-extension',
    output: { format: 'cjs', strict: true, dynamicImportInCjs: false, chunkFileNames: 'program-[name].cjs' },
  },
});

// V8 compiles a function when it is first called, so the sample is analysed before the compiled code is kept.
const { module } = await runnerImport(join(ROOT, 'apps/cli/src/load-program.ts'));
const program = module.loadProgram(outDir);
await program.exports.main(['analyse', join(ROOT, 'resources/sample/synthetic-prostate.csv'), '--json']);
program.keepCompiled();
