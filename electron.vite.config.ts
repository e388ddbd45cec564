import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

const at = (path: string): string => join(import.meta.dirname, path);
const dependency = (owner: string, name: string): string =>
  createRequire(at(`${owner}/package.json`)).resolve(name);

/** The files that the bundled code reads from beside itself. */
function runtimeFiles(): Plugin {
  const fonts = dirname(dependency('packages/report', '@expo-google-fonts/roboto/package.json'));
  const files = [
    ['highs.wasm', dependency('packages/solver', 'highs/runtime')],
    // fontkit reads this table from beside its own code.
    [
      'data.trie',
      createRequire(dependency('packages/report', 'fontkit')).resolve('unicode-properties/data.trie'),
    ],
    ['icon.png', at('resources/icon.png')],
    ...['400Regular/Roboto_400Regular.ttf', '500Medium/Roboto_500Medium.ttf'].map((name) => [
      `fonts/${name}`,
      join(fonts, name),
    ]),
  ] as [name: string, path: string][];
  return {
    name: 'planfront:runtime-files',
    generateBundle() {
      for (const [fileName, path] of files)
        this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
    },
  };
}

const license = { fileName: 'licences.json' };

// Everything is bundled, so `out` is the whole product and needs no node_modules.
export default defineConfig({
  main: {
    plugins: [runtimeFiles()],
    // fflate's Node entry declares `require`, and so does electron-vite's shim. Only its plain functions are used.
    resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
    build: {
      // The command line and the worker run in plain Node too.
      target: 'node20',
      externalizeDeps: false,
      license,
      rolldownOptions: {
        input: {
          index: at('apps/desktop/src/main/index.ts'),
          cli: at('apps/cli/src/main.ts'),
          worker: at('packages/service/src/worker/main.ts'),
          'measuring-thread': at('packages/read-rt/src/threads/main.ts'),
        },
        // Or shared code is merged into the worker's entry, and the command line would start the worker to get at it.
        experimental: { chunkOptimization: false },
        // One folder, so that `import.meta.dirname` is the same in every chunk.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      externalizeDeps: false,
      // A sandboxed preload must be one CommonJS file.
      rolldownOptions: {
        input: at('apps/desktop/src/preload/index.ts'),
        output: { format: 'cjs', entryFileNames: 'index.cjs' },
      },
    },
  },
  renderer: {
    root: at('apps/desktop/src/renderer'),
    plugins: [vue()],
    build: {
      // Older than Electron's Chromium, for the Edge of a hospital PC. PDF.js needs this much.
      target: 'chrome125',
      minify: true,
      // The content security policy allows no inlined font.
      assetsInlineLimit: 0,
      license,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: at('apps/desktop/src/renderer/index.html') },
    },
  },
});
