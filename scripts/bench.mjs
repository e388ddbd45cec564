import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, node, ROOT } from './workspace.mjs';

build();
const outDir = join(ROOT, 'bench/out');
const vite = await import('vite');
await vite.build({
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'bench/src/main.ts',
    outDir,
    target: 'node20',
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
});
for (const name of ['highs.wasm', 'data.trie'])
  copyFileSync(join(ROOT, 'out/main', name), join(outDir, name));
node(['--expose-gc', join(outDir, 'main.js'), ...process.argv.slice(2)]);
