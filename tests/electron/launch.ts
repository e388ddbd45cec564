import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CODE } from '../support/project';
import { fakeElectron } from './fake-electron';

let copies = 0;

/** Runs a copy of the built main, beside an `electron` package that is the fake. The real one is never imported. */
export async function launchMain(folder, { beforeReady, env, ...options } = {}) {
  const fake = fakeElectron(options);
  const modules = folder.at(`copy${++copies}`, 'node_modules');
  cpSync(dirname(CODE), join(modules, 'app'), { recursive: true });
  mkdirSync(join(modules, 'electron'));
  for (const name of ['app', 'electron'])
    writeFileSync(join(modules, name, 'package.json'), '{"type":"module","main":"index.js"}');
  writeFileSync(
    join(modules, 'electron', 'index.js'),
    `export const { ${Object.keys(fake.main)} } = globalThis.fakeElectron;`,
  );

  globalThis.fakeElectron = fake.main;
  const ownEnv = process.env;
  process.env = { ...ownEnv, PLANFRONT_HOME: folder.at('home'), LOCALAPPDATA: folder.at('local'), ...env };
  try {
    // Ready fires only after the import has resolved, so a top-level await on it would hang here.
    await import(pathToFileURL(join(modules, 'app', 'main', 'index.js')).href);
  } finally {
    process.env = ownEnv;
  }
  beforeReady?.(fake.main.app);
  await fake.fireReady();
  // The app's log must not hear of the faults of later tests.
  process.removeAllListeners('uncaughtExceptionMonitor');
  return fake;
}
