import { mkdirSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { expect, onTestFinished, test, vi } from 'vitest';
import { provideElectron } from '../../scripts/electron.mjs';
import { noImportCycle } from '../../scripts/no-import-cycle.mjs';
import { scratch } from '../support/cli';
import { ROOT } from '../support/project';

test('the project is named without a final separator, which would break its quoting on Windows', () => {
  expect(ROOT).not.toMatch(/[\\/]$/);
});

test("Electron's download is told of the proxy, and its failure is shown at every start but tried once a day", () => {
  const { path, at, write } = scratch();
  mkdirSync(at('electron'));
  // This stands in for Electron's installer, and makes no request.
  write(
    'electron/install.js',
    `require('fs').appendFileSync(__dirname + '/runs', process.env.ELECTRON_GET_USE_PROXY + ' ');
     console.error('Error: 407 from the proxy\\n    at fetch'); process.exit(1);`,
  );
  vi.stubEnv('DISPLAY', ':0').stubEnv('HTTPS_PROXY', 'set').stubEnv('ELECTRON_GET_USE_PROXY', undefined);
  const said = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());

  expect([provideElectron(path), provideElectron(path)]).toEqual([false, false]);
  expect(readFileSync(at('electron', 'runs'), 'utf8')).toBe('true ');
  expect(said.mock.calls.flat().filter((line) => line.endsWith('407 from the proxy'))).toHaveLength(2);
  write('electron/path.txt', 'electron');
  expect(provideElectron(path)).toBe(true);
});

test('the lint rule names the files of an import cycle, and passes a file that only uses them', () => {
  const { path, write } = scratch();
  write('b.ts', "import type {\n  C,\n} from './c';");
  write('c.ts', "export * from './a';");
  const config = {
    files: ['*.ts'],
    plugins: { own: { rules: { noImportCycle } } },
    rules: { 'own/noImportCycle': 2 },
  };
  const lint = (name, code) => new Linter({ cwd: path }).verify(code, config, write(name, code));
  expect(lint('a.ts', "import './b';")).toMatchObject([
    { message: expect.stringContaining('b.ts → c.ts → a.ts') },
  ]);
  expect(lint('d.ts', "import './a';")).toEqual([]);
});
